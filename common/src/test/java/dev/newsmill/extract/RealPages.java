package dev.newsmill.extract;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Json;
import dev.newsmill.html.PageCharset;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;

/** Extracts the pages of the optional real-world data, decoded as their READMEs say. */
final class RealPages {
  private static final Pattern CONTENT_TYPE = Pattern.compile("(?im)^content-type: *(.*)");

  private RealPages() {}

  record Labelled(JsonNode labels, ExtractedArticle article) {
    String body() {
      return StringUtils.defaultString(article.body());
    }
  }

  /** The pages that a folder's expected.jsonl names. */
  static List<Labelled> labelled(Path folder) throws IOException {
    List<Labelled> pages = new ArrayList<>();
    for (String line : Files.readAllLines(folder.resolve("expected.jsonl"))) {
      JsonNode labels = Json.MAPPER.readTree(line);
      byte[] html = gunzip(folder.resolve(labels.get("file").asText()));
      boolean utf8 = Arrays.equals(html, new String(html, UTF_8).getBytes(UTF_8));
      String url = labels.get("url").asText();
      pages.add(new Labelled(labels, extract(html, utf8 ? "text/html; charset=utf-8" : "", url)));
    }
    return pages;
  }

  /** The HTML responses of a gzipped WARC whose bodies are stored as they are. */
  static List<ExtractedArticle> archived(Path archive) throws IOException {
    List<ExtractedArticle> pages = new ArrayList<>();
    for (String record : new String(gunzip(archive), ISO_8859_1).split("\r\n\r\n(?=WARC/1)", -1)) {
      String[] parts = record.split("\r\n\r\n", 3);
      if (parts[0].contains("WARC-Type: response")) {
        Matcher type = CONTENT_TYPE.matcher(parts[1]);
        if (type.find() && type.group(1).startsWith("text/html")) {
          String url = StringUtils.substringBetween(parts[0], "WARC-Target-URI: ", "\r\n");
          pages.add(extract(parts[2].getBytes(ISO_8859_1), type.group(1), url));
        }
      }
    }
    return pages;
  }

  private static ExtractedArticle extract(byte[] html, String contentType, String url) {
    String text = PageCharset.of(html, 0, html.length, contentType).decode(html, 0, html.length);
    return ArticleExtractor.extract(Jsoup.parse(text, url));
  }

  private static byte[] gunzip(Path file) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      return in.readAllBytes();
    }
  }
}
