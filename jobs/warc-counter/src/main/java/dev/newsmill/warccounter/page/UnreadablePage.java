package dev.newsmill.warccounter.page;

import dev.newsmill.Internal;
import dev.newsmill.html.DomLimit;
import org.apache.commons.lang3.StringUtils;

/** A page cannot be decoded or parsed, and is skipped. The message is the reason in skipped.csv. */
public final class UnreadablePage extends Exception {
  private static final long serialVersionUID = 1L;
  private static final int MAX_CAUSE_LENGTH = 200;

  UnreadablePage(String reason) {
    super(reason, null, false, false);
  }

  public static UnreadablePage tooManyTags() {
    return new UnreadablePage(
        "the page needs Jsoup, and has more than " + DomLimit.MOST_TAGS + " tags");
  }

  public static UnreadablePage tooLarge(int limit) {
    return new UnreadablePage(
        "the page is larger than " + limit + " bytes (warc-counter.max-page-size)");
  }

  /** Work on one page that touches no file, so that its failure can only be the page's. */
  @Internal
  public interface Step<T> {
    T run() throws UnreadablePage;
  }

  /** Runs a step, and lets whatever goes wrong in it cost only the page. */
  @Internal
  public static <T> T guard(Step<T> step) throws UnreadablePage {
    try {
      return step.run();
    } catch (RuntimeException | StackOverflowError e) {
      throw new UnreadablePage(
          "reading the page failed ("
              + StringUtils.abbreviate(e.toString(), MAX_CAUSE_LENGTH)
              + ")");
    }
  }
}
