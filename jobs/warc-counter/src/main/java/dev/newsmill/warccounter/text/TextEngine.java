package dev.newsmill.warccounter.text;

/** What turns HTML into text. Both give the same counts. */
public enum TextEngine {
  /** {@link HtmlScanner}, with Jsoup for the pages that it is unsure of. */
  SCANNER,
  /** The reference. */
  JSOUP
}
