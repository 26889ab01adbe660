package dev.newsmill.warccounter.text;

/** The scanner has met markup so rare that it leaves the page to Jsoup. */
final class Unsure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Unsure(String why) {
    super(why, null, false, false);
  }

  static void when(boolean condition, String why) {
    if (condition) {
      throw new Unsure(why);
    }
  }
}
