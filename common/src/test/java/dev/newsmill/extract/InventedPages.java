package dev.newsmill.extract;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;

/** Pages in which $1 to $4 stand for the paragraphs of a story and $X for other prose. */
final class InventedPages {
  static final String STORY_URL = "https://courier.example/2024/05/bridge-reopens";

  private static final String[] STORY = {
    "The harbour bridge reopened on Monday after three years of repairs, and the first to cross it"
        + " was a baker on her way to work, who said that she had missed the view.",
    "Engineers replaced every one of its cables and most of the deck, at nearly twice the cost that"
        + " the council had first been promised by the winning contractor.",
    "Ferry crews, who carried the town across the water in the meantime, now fear for their jobs"
        + " and have asked the mayor for a meeting before the end of the month.",
    "A second bridge further up the river is to close in the spring, although nobody at the town"
        + " hall would say for how long, or who is going to pay for the work."
  };
  private static final String OTHER =
      "Something else entirely is said here, at some length and in whole sentences, so that nothing"
          + " but its place on the page gives it away.";

  private InventedPages() {}

  static ExtractedArticle extract(String html, String url) {
    return ArticleExtractor.extract(Jsoup.parse(fill(html), url));
  }

  static String fill(String template) {
    String text = template.replace("$X", OTHER);
    for (int i = 0; i < STORY.length; i++) {
      text = text.replace("$" + (i + 1), STORY[i]);
    }
    return text;
  }

  /** Copies of an item, in which $N is its number, $H another story's headline and $A a link. */
  static String repeat(int times, String item) {
    String template =
        item.replace("$A", "<a href=/news/story-$N>$H</a>")
            .replace("$H", "Council puts off its vote on plan $N");
    return IntStream.range(10, 10 + times)
        .mapToObj(number -> template.replace("$N", String.valueOf(number)))
        .collect(Collectors.joining());
  }
}
