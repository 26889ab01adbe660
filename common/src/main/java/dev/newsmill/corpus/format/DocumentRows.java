package dev.newsmill.corpus.format;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.newsmill.Json;
import dev.newsmill.corpus.columns.Cells;
import dev.newsmill.corpus.columns.Row;
import dev.newsmill.corpus.export.DocumentParagraph;
import dev.newsmill.corpus.export.Factiva;
import dev.newsmill.corpus.export.NexisClassic;
import dev.newsmill.corpus.export.ParagraphReader;
import dev.newsmill.corpus.export.UnsupportedExports;
import dev.newsmill.extract.ArticleExtractor;
import dev.newsmill.extract.ExtractedArticle;
import dev.newsmill.html.DomLimit;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/** Text files, Word documents and saved pages, as rows with the columns of the articles table. */
final class DocumentRows {
  private static final int MAX_TITLE_LENGTH = 200;

  private DocumentRows() {}

  static Rows text(Reader in, String name) throws IOException {
    LineReader lines = new LineReader(in);
    return document(
        () -> {
          String line = lines.peek(0);
          if (line == null) {
            return null;
          }
          lines.skip(1);
          return new DocumentParagraph(line, false);
        },
        true,
        name);
  }

  static Rows word(ParagraphReader paragraphs, String name) throws IOException {
    return document(paragraphs, false, name);
  }

  private static Rows document(ParagraphReader paragraphs, boolean areLines, String name)
      throws IOException {
    List<DocumentParagraph> start = new ArrayList<>();
    long length = 0;
    long nextCheck = 1 << 16;
    for (DocumentParagraph next;
        length <= Rows.LONGEST + 1 && (next = paragraphs.next()) != null; ) {
      start.add(next);
      length += next.text().length() + 1;
      // An export is detected as early as possible, and then streamed.
      if (length > nextCheck) {
        nextCheck *= 4;
        Optional<Rows> export = NexisText.of(start, paragraphs, areLines);
        if (export.isPresent()) {
          return export.get();
        }
      }
    }
    Optional<Rows> export = NexisText.of(start, paragraphs, areLines);
    if (export.isPresent()) {
      return export.get();
    }
    requireOneArticle(start);
    if (length > Rows.LONGEST + 1) {
      throw new NotArticles(
          "it is one text, %s. %s"
              .formatted(
                  Rows.TOO_LONG,
                  areLines ? "If each line is an article, add --article-per-line." : "Split it."));
    }
    Row article =
        titled(
            Cells.tidy(
                start.stream()
                    .filter(it -> areLines || !it.isBlank())
                    .map(DocumentParagraph::text)
                    .collect(Collectors.joining(areLines ? "\n" : "\n\n"))),
            name);
    if (UnsupportedExports.mayHoldSeveral(start)) {
      article
          .cells()
          .put(
              Row.DOUBT,
              List.of(
                  "several dates stand on lines of their own, but the text was read as one article. If it holds more, save each as a file of its own."));
    }
    return singleRow(article);
  }

  private static void requireOneArticle(List<DocumentParagraph> paragraphs) throws NotArticles {
    Optional<String> problem = UnsupportedExports.problem(paragraphs);
    if (problem.isPresent()) {
      throw new NotArticles(problem.get());
    }
  }

  /** A short first line that ends no sentence is the title. */
  private static Row titled(String text, String name) {
    String first = StringUtils.substringBefore(text, '\n').strip();
    String rest = StringUtils.substringAfter(text, '\n').strip();
    boolean titled =
        !rest.isEmpty()
            && first.length() <= MAX_TITLE_LENGTH
            && !first.matches(".*[.,;]")
            && (text.startsWith(first + "\n\n") || !Character.isLowerCase(rest.charAt(0)));
    return Row.of(
        0,
        List.of("id", "title", "body"),
        List.of(name, titled ? StringUtils.stripStart(first, "# ") : "", titled ? rest : text));
  }

  static Rows lineByLine(Reader in) {
    LineReader lines = new LineReader(in);
    return () -> {
      String line = lines.nextNonBlank();
      if (line == null) {
        return null;
      }
      return LineReader.isTruncated(line)
          ? Row.broken(lines.lineNumber(), Rows.TOO_LONG)
          : Row.of(lines.lineNumber(), List.of("body"), List.of(Cells.tidy(line)));
    };
  }

  static Rows page(MarkupFile markup, String name) throws IOException {
    String html = markup.start();
    if (html.contains("<DOCFULL>") && NexisClassic.HTML_START.matcher(html).find()) {
      return described(
          markup.rows(NexisClassic.HTML_START, NexisClassic::ofHtml), "a Nexis export");
    }
    if (html.contains("articleParagraph") && Factiva.START.matcher(html).find()) {
      return described(markup.rows(Factiva.START, Factiva::of), "a Factiva export");
    }
    if (markup.isLong() || !DomLimit.allows(html)) {
      throw new NotArticles(
          "it is a page of over 16 MB or 500,000 tags. Save each article on its own.");
    }
    Document page = Jsoup.parse(html);
    String url = address(page);
    // A page that knows its address is from a publisher's site, and no export, but for ProQuest's.
    if (url.isEmpty() || html.contains("ProQuest")) {
      List<DocumentParagraph> paragraphs =
          ArticleExtractor.paragraphs(page.body()).stream()
              .map(text -> new DocumentParagraph(text, false))
              .toList();
      Optional<Rows> export = NexisText.of(paragraphs, ParagraphReader.of(List.of()), false);
      if (export.isPresent()) {
        return export.get();
      }
      requireOneArticle(paragraphs);
      if (page.title().equals("Factiva")) {
        throw new NotArticles(
            "it is a page of Factiva without the text of articles. Choose Save, then Article Format, and save that page.");
      }
    }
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
    return singleRow(Row.of(0, row));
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

  private static Rows singleRow(Row row) {
    Deque<Row> rows = new ArrayDeque<>(List.of(row));
    return rows::poll;
  }

  private static Rows described(Rows rows, String details) {
    return new Rows() {
      @Override
      public @Nullable Row next() throws IOException {
        return rows.next();
      }

      @Override
      public String details() {
        return details;
      }
    };
  }
}
