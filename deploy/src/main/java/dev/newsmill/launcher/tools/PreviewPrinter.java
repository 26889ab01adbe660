package dev.newsmill.launcher.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.articles.Article;
import dev.newsmill.corpus.CorpusSettings;
import dev.newsmill.corpus.columns.Field;
import dev.newsmill.corpus.scan.Count;
import dev.newsmill.corpus.scan.FileLayout;
import dev.newsmill.corpus.scan.InputPreview;
import dev.newsmill.corpus.scan.LanguageFilter;
import dev.newsmill.corpus.scan.Scan;
import dev.newsmill.files.Storage;
import dev.newsmill.job.Console;
import dev.newsmill.job.TextTable;
import dev.newsmill.report.Numbers;
import dev.newsmill.settings.DateRange;
import dev.newsmill.settings.Settings;
import dev.newsmill.table.RowWriter;
import dev.newsmill.table.TableFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Prints how an input is read, and its first articles. */
record PreviewPrinter(InputPreview input, Console console) {
  private static final int MAX_NAMES = 40;
  private static final int WIDTH = 100;

  /** {@code rows} is 0 for all. */
  static void print(Settings settings, Storage storage, int rows, boolean json, Console console)
      throws IOException {
    CorpusSettings corpus = CorpusSettings.read(settings);
    Scan scan = new Scan(corpus.options(), corpus.dateFormat(), DateRange.read(settings));
    InputPreview input = new InputPreview(settings.texts("input"), scan, rows, storage);
    PreviewPrinter preview = new PreviewPrinter(input, console);
    if (!json) {
      preview.layouts();
    }
    AtomicInteger shown = new AtomicInteger();
    input.read(
        corpus.languages(),
        corpus.matching(),
        article -> {
          if (rows == 0 || shown.getAndIncrement() < rows) {
            console.print(json ? json(article) : lines(article));
          }
          return !console.isClosed();
        });
    if (!console.isClosed()) {
      if (!json) {
        preview.totals();
      }
      input.warnings().forEach(console::warn);
    }
  }

  private void layouts() {
    input.layouts().forEach(this::layout);
    if (input.filesOfOtherLayouts() > 0) {
      console.print(
          "And %s in other forms.\n".formatted(Numbers.count(input.filesOfOtherLayouts(), "file")));
    }
  }

  private void layout(FileLayout layout, String files) {
    List<List<String>> lines = new ArrayList<>(List.of(List.of("Format", layout.format())));
    if (!layout.encoding().isEmpty()) {
      lines.add(List.of("Encoding", layout.encoding()));
    }
    if (!layout.columns().isEmpty()) {
      List<String> absent = new ArrayList<>();
      for (Field field : Field.values()) {
        List<String> names = layout.columns().get(field);
        if (names == null) {
          absent.add(field.label());
        } else {
          lines.add(
              List.of(
                  field.label(),
                  "← "
                      + listed(names)
                      + (layout.guessed().contains(field) ? " (guessed from its contents)" : "")));
        }
      }
      lines.add(List.of("No column for", listed(absent)));
      lines.add(List.of("Unused columns", listed(layout.unused())));
    }
    console.print(
        StringUtils.normalizeSpace(files)
            + "\n  "
            + String.join("\n  ", TextTable.lines(lines))
            + "\n");
  }

  private static String json(Article article) {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try (RowWriter rows = TableFormat.JSON.writer(Article.TABLE, line)) {
      article.writeTo(rows);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return line.toString(UTF_8).stripTrailing();
  }

  private static String lines(Article article) {
    String facts =
        Stream.of(
                Objects.toString(article.published(), "no date"),
                article.source(),
                article.section(),
                article.authors().isEmpty() ? null : "by " + String.join("; ", article.authors()),
                article.language())
            .filter(Objects::nonNull)
            .collect(Collectors.joining(" | "));
    String body = article.body();
    return String.join(
        "\n  ",
        cut(Objects.toString(article.title(), "(no title)"), WIDTH),
        cut(facts, 2 * WIDTH),
        body != null
            ? "%s (%s)\n".formatted(ends(body), Numbers.count(body.length(), "character"))
            : "(no body) " + cut(Objects.toString(article.summary(), ""), WIDTH) + "\n");
  }

  /** What does not belong to a body stands at its start or its end. */
  private static String ends(String body) {
    return StringUtils.abbreviateMiddle(StringUtils.normalizeSpace(body), " … ", WIDTH);
  }

  private void totals() {
    String counts =
        input.counts().entrySet().stream()
            .filter(count -> count.getValue() > 0 || count.getKey().equals(Count.ARTICLES.label()))
            .map(count -> count.getKey() + " " + Numbers.count(count.getValue()))
            .collect(Collectors.joining(", "));
    if (input.isPartial()) {
      console.print(
          "Only the start of the input was read, and these figures are of that; --rows 0 reads all.");
    }
    TextTable.lines(
            List.of(
                List.of("Counts", counts),
                List.of("Dates", input.dates().orElse("none")),
                List.of("Languages", LanguageFilter.describe(input.languages()))))
        .forEach(console::print);
  }

  private static String listed(List<String> names) {
    return names.isEmpty()
        ? "none"
        : names.stream()
            .limit(MAX_NAMES)
            .map(name -> cut(name, 60))
            .collect(Collectors.joining(", ", "", names.size() > MAX_NAMES ? " and more" : ""));
  }

  private static String cut(String text, int width) {
    return StringUtils.abbreviate(StringUtils.normalizeSpace(text), "…", width);
  }
}
