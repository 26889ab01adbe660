package dev.newsmill.warccounter.text;

/** Thrown when the scanner meets markup so rare that it leaves the page to Jsoup. */
final class UnsupportedMarkup extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UnsupportedMarkup(String why) {
    super(why, null, false, false);
  }

  static void when(boolean condition, String why) {
    if (condition) {
      throw new UnsupportedMarkup(why);
    }
  }
}
