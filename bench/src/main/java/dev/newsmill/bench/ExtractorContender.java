package dev.newsmill.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.newsmill.Json;
import dev.newsmill.extract.ArticleExtractor;
import dev.newsmill.extract.ExtractedArticle;
import dev.newsmill.html.PageCharset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jsoup.Jsoup;

/** Parses and extracts pages, and answers with their fields. Decoding is not timed. */
public final class ExtractorContender {
  private ExtractorContender() {}

  /** Takes NAME FOLDER INDEX, where the index lists the pages in the folder. */
  public static void main(String[] args) throws Exception {
    List<Page> pages = new ArrayList<>();
    for (JsonNode entry : Json.MAPPER.readTree(Path.of(args[2]).toFile())) {
      byte[] bytes = Files.readAllBytes(Path.of(args[1], entry.path("file").asText()));
      String contentType = entry.path("content_type").asText();
      pages.add(
          new Page(
              PageCharset.of(bytes, 0, bytes.length, contentType).decode(bytes, 0, bytes.length),
              entry.path("url").asText(),
              Instant.parse(entry.path("captured").asText())));
    }
    Contenders.serve(() -> pages.stream().map(ExtractorContender::fields).toList());
  }

  private static ObjectNode fields(Page page) {
    ExtractedArticle article =
        ArticleExtractor.extract(Jsoup.parse(page.html(), page.url()), page.captured());
    return Json.MAPPER
        .createObjectNode()
        .put("kind", article.kind().label())
        .put("title", article.title())
        .put("date", Objects.toString(article.published(), ""))
        .put("language", article.language())
        .put("body", article.body())
        .putPOJO("authors", article.authors());
  }

  private record Page(String html, String url, Instant captured) {}
}
