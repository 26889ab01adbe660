package dev.newsmill.corpus.format;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.newsmill.Json;
import dev.newsmill.corpus.columns.Cells;
import dev.newsmill.corpus.columns.Row;
import dev.newsmill.extract.ArticleExtractor;
import dev.newsmill.extract.ExtractedArticle;
import dev.newsmill.html.DomLimit;
import dev.newsmill.html.PageCharset;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Text files and saved pages, as rows with the columns of the articles table. */
final class Documents {
  private static final int LONGEST_TITLE = 200;

  private Documents() {}

  /** A short first line that ends no sentence is the title. */
  static Rows text(Reader in, String name) throws IOException {
    StringBuilder whole = new StringBuilder();
    char[] buffer = new char[1 << 13];
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      if (whole.append(buffer, 0, count).length() > Rows.LONGEST) {
        throw new NotArticles(
            "it is one text, %s. If each line is an article, add --article-per-line."
                .formatted(Rows.TOO_LONG));
      }
    }
    String text = Cells.tidy(whole.toString());
    String first = StringUtils.substringBefore(text, '\n').strip();
    String rest = StringUtils.substringAfter(text, '\n').strip();
    boolean titled =
        !rest.isEmpty()
            && first.length() <= LONGEST_TITLE
            && !first.matches(".*[.,;]")
            && (text.startsWith(first + "\n\n") || !Character.isLowerCase(rest.charAt(0)));
    return only(
        Row.of(
            0,
            List.of("id", "title", "body"),
            List.of(
                name, titled ? StringUtils.stripStart(first, "# ") : "", titled ? rest : text)));
  }

  static Rows lineByLine(Reader in) {
    Lines lines = new Lines(in);
    return () -> {
      String line = lines.nextFilled();
      if (line == null) {
        return null;
      }
      return Lines.isCut(line)
          ? Row.broken(lines.passed(), Rows.TOO_LONG)
          : Row.of(lines.passed(), List.of("body"), List.of(Cells.tidy(line)));
    };
  }

  static Rows page(InputStream in, String name, String encoding) throws IOException {
    byte[] bytes = in.readNBytes(Rows.LONGEST + 1);
    String type = encoding.isEmpty() ? "" : "charset=" + encoding;
    String html = PageCharset.of(bytes, 0, bytes.length, type).decode(bytes, 0, bytes.length);
    if (bytes.length > Rows.LONGEST || !DomLimit.allows(html)) {
      throw new NotArticles(
          "it is a page of over 16 MB or 500,000 tags. Save each article on its own.");
    }
    Document page = Jsoup.parse(html);
    String url = address(page);
    page.setBaseUri(url);
    ExtractedArticle found = ArticleExtractor.extract(page);
    ObjectNode row =
        Json.MAPPER
            .createObjectNode()
            .put("id", url.isEmpty() ? name : null)
            .put("url", url)
            .put("title", found.title())
            .put("published", Objects.toString(found.published(), null))
            .put("section", found.section())
            .put("summary", found.summary())
            .put("body", found.body())
            .put("language", found.language());
    found.authors().forEach(row.putArray("authors")::add);
    return only(Row.of(0, row));
  }

  private static String address(Document page) {
    return Stream.of(
            page.select("link[rel=canonical]").attr("href"),
            page.select("meta[property=og:url]").attr("content"))
        .map(String::strip)
        .filter(url -> url.startsWith("http"))
        .findFirst()
        .orElse("");
  }

  private static Rows only(Row row) {
    Deque<Row> rows = new ArrayDeque<>(List.of(row));
    return rows::poll;
  }
}
