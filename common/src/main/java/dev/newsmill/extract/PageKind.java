package dev.newsmill.extract;

import dev.newsmill.Internal;
import java.util.Locale;

/** What a page is, as the {@code kind} column of the articles table says it. */
@Internal
public enum PageKind {
  /** One text of its own, such as a story, a later page of one, a post or a live blog. */
  ARTICLE,
  /** A way to other pages: a front page, a section, a tag, an archive or a forum's index. */
  LISTING,
  /** Neither, such as an error, a login or a consent page. */
  OTHER;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
