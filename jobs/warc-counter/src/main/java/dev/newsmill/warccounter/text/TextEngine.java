package dev.newsmill.warccounter.text;

/** The HTML-to-text engine: the streaming scanner or Jsoup. Both give the same counts. */
public enum TextEngine {
  /** {@link HtmlScanner}, with Jsoup for the pages that it is unsure of. */
  SCANNER,
  /** The reference. */
  JSOUP
}
