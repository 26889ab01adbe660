package dev.newsmill.extract;

import java.time.Instant;
import org.jsoup.Jsoup;

/** An invented story, captured on 20 May 2024, around which a test puts its markup. */
final class StoryPage {
  static final String HEADLINE = "Harbour board votes to dredge channel";
  static final String TEXT =
      """
      <div class=entry-content>
      <p>The harbour board voted on Tuesday to dredge the eastern channel, ending a dispute that
      has kept larger ferries out of the port for almost three years.</p>
      <p>Engineers told the meeting that silt had built up faster than anyone expected, and that
      two berths could no longer be used at low tide.</p>
      <p>Fishermen who work from the old quay said they welcomed the plan, but asked for the work
      to pause during the spring herring season.</p></div>
      """;

  private static final Instant CAPTURED = Instant.parse("2024-05-20T10:00:00Z");

  private StoryPage() {}

  static ExtractedArticle extract(String markup) {
    return extract(markup, "https://courier.example/dredging");
  }

  /** In the markup, H1 stands for the story's headline and TEXT for its paragraphs. */
  static ExtractedArticle extract(String markup, String url) {
    String html = markup.replace("H1", "<h1>" + HEADLINE + "</h1>").replace("TEXT", TEXT);
    return ArticleExtractor.extract(Jsoup.parse(html, url), CAPTURED);
  }
}
