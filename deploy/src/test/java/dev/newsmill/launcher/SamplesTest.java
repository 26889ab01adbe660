package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Json;
import dev.newsmill.testing.Warcs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.nodes.Entities;
import org.junit.jupiter.api.Test;

class SamplesTest {
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en"><head><title>%1$s | %2$s</title>
      <meta property="article:published_time" content="%3$s">
      <meta property="article:section" content="%4$s"><meta name="author" content="%5$s">
      <script>var unseen = "covid chatbot";</script></head>
      <body><nav><a href="/">Home</a> <a href="/sport">Sport</a> <a href="/weather">Weather</a></nav>
      <article><h1>%1$s</h1>
      <p>%6$s</p></article>
      <footer>An invented page, from newsmill's samples.</footer></body></html>
      """;

  @Test
  void theCrawlHoldsTheArticles() throws IOException {
    ByteArrayOutputStream crawl = new ByteArrayOutputStream();
    for (String line : Files.readAllLines(Path.of("samples/articles.jsonl"))) {
      JsonNode article = Json.MAPPER.readTree(line);
      String url = article.get("url").asText();
      String published = article.get("published").asText();
      String html =
          PAGE.formatted(
              Entities.escape(article.get("title").asText()),
              URI.create(url).getHost(),
              published,
              article.get("section").asText(),
              article.get("authors").get(0).asText(),
              Entities.escape(article.get("body").asText()).replace("\n\n", "</p>\n<p>"));
      crawl.writeBytes(Warcs.page(url, published, html));
    }
    Path fresh = Files.write(Path.of("target/crawl.warc"), crawl.toByteArray());

    assertThat(Path.of("samples/crawl.warc"))
        .as("the crawl; if the articles changed, replace it with deploy/%s", fresh)
        .hasSameBinaryContentAs(fresh);
  }

  @Test
  void theNewsIsComposedOfTheEvents() throws IOException {
    Path fresh = Files.writeString(Path.of("target/news.jsonl"), SampleNews.jsonLines());

    assertThat(Path.of("samples/news.jsonl"))
        .as("the news; if the events changed, replace it with deploy/%s", fresh)
        .hasSameBinaryContentAs(fresh);
  }
}
