package dev.newsmill.warccounter.text;

import dev.newsmill.Internal;
import dev.newsmill.warccounter.page.Page;
import dev.newsmill.warccounter.page.UnreadablePage;

/** Gets the title and visible text of one page after another, by the scanner or else by Jsoup. */
@Internal
public final class PageTextReader {
  private final TextEngine engine;
  private final HtmlScanner scanner = new HtmlScanner();
  private boolean usedJsoup;

  public PageTextReader(TextEngine engine) {
    this.engine = engine;
  }

  /** The text is valid until the next call. */
  public PageText read(Page page) throws UnreadablePage {
    usedJsoup = false;
    if (!page.html()) {
      return new PageText("", page.utf8());
    }
    PageText scanned = engine == TextEngine.SCANNER ? scanner.scan(page.utf8()) : null;
    if (scanned != null) {
      return scanned;
    }
    if (!page.fitsInADom()) {
      throw UnreadablePage.tooManyTags();
    }
    usedJsoup = true;
    return PageText.byJsoup(page.source());
  }

  /** Whether the last page was left to Jsoup. */
  public boolean usedJsoup() {
    return usedJsoup;
  }
}
