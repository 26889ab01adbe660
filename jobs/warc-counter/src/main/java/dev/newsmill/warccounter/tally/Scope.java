package dev.newsmill.warccounter.tally;

import dev.newsmill.Internal;

/** Where in a page terms are counted. */
@Internal
public enum Scope {
  /** In all visible text, menus and teasers too. */
  PAGE,
  /** In the title, summary and body of the pages that are articles. */
  ARTICLE
}
