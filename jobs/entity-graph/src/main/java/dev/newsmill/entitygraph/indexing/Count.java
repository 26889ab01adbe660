package dev.newsmill.entitygraph.indexing;

import java.util.Locale;

/**
 * The counters of indexing, in the order of summary.json. Each table's rows come first, and then
 * what became of them.
 */
public enum Count {
  PAGE_ROWS,
  ARTICLES,
  /** Pages that redirect to an article. */
  REDIRECTS,
  /** Pages that redirect to a missing page, another redirect, another namespace or another wiki. */
  REDIRECTS_TO_NO_ARTICLE,
  PAGES_IN_OTHER_NAMESPACES,
  LINK_ROWS,
  LINKS,
  LINKS_FROM_NO_ARTICLE,
  LINKS_TO_NO_ARTICLE,
  /** Links to an id that the linktarget table lacks. */
  LINKS_TO_UNKNOWN_TARGETS,
  SELF_LINKS,
  REPEATED_LINKS,
  REDIRECT_ROWS,
  LINKTARGET_ROWS,
  PAGE_PROPS_ROWS,
  DISAMBIGUATION_PAGES,
  TITLES_NOT_IN_UTF8;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
