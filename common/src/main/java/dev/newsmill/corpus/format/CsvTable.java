package dev.newsmill.corpus.format;

import dev.newsmill.corpus.columns.Cells;
import dev.newsmill.corpus.columns.Columns;
import dev.newsmill.corpus.columns.Row;
import dev.newsmill.corpus.format.CsvRecord.Quoting;
import dev.newsmill.report.Numbers;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a CSV or TSV file. A broken row costs only itself. */
final class CsvTable implements Rows {
  private static final Pattern BACKSLASHED_QUOTE = Pattern.compile("\\\\\"\\p{L}");
  private static final Pattern DOUBLED_QUOTE = Pattern.compile("\"\"\\p{L}");

  private final LineReader lines;
  private final CsvLayout layout;
  private final List<Quoting> attempts;
  private final List<String> header = new ArrayList<>();
  private final List<String> names;
  private final int width;

  /** The numbers of fields that a sound row may have. */
  private final Set<Integer> widths = new HashSet<>();

  CsvTable(Reader text, String head, Columns columns) throws IOException {
    lines = new LineReader(text);
    layout =
        CsvLayout.find(head, columns)
            .orElseThrow(
                () -> new NotArticles("it has no header. Put the column names in its first line."));

    if (layout.hasHeader()
        && CsvSample.of(head, layout.headerLine(), layout.separator()).hasRowNames()) {
      header.add("");
    }
    header.addAll(layout.names());
    width = header.size();
    names = ColumnNames.of(header, width);
    attempts =
        count(BACKSLASHED_QUOTE, head) > count(DOUBLED_QUOTE, head)
            ? List.of(Quoting.BACKSLASH, Quoting.DOUBLED, Quoting.UNMARKED, Quoting.LITERAL)
            : List.of(Quoting.values());
    lines.peek(layout.headerLine());
    lines.skip(layout.headerLine() + (layout.hasHeader() ? 1 : 0));
    widths.addAll(List.of(width, width + layout.unnamed()));
    // Some programs end each row, but not the header, with a separator.
    CsvRecord first = read(attempts.get(0));
    if (first.fields().size() > width && first.isBlankFrom(width)) {
      widths.add(first.fields().size());
    }
  }

  @Override
  public List<String> header() {
    return names;
  }

  @Override
  public String details() {
    String separator =
        switch (layout.separator()) {
          case CsvLayout.NO_SEPARATOR -> "one column";
          case '\t' -> "separated by tabs";
          case ' ' -> "separated by spaces";
          default -> "separated by \"" + layout.separator() + "\"";
        };
    return separator
        + (layout.hasHeader() ? "" : ", no header")
        + (layout.headerLine() > 0 ? ", from line " + (layout.headerLine() + 1) : "");
  }

  @Override
  public @Nullable Row next() throws IOException {
    for (String line = lines.peek(0); line != null; line = lines.peek(0)) {
      long number = lines.lineNumber() + 1;
      if (LineReader.isBlankOrFence(line)) {
        lines.skip(1);
        continue;
      }
      if (LineReader.isTruncated(line)) {
        lines.skip(1);
        return Row.broken(number, TOO_LONG);
      }
      CsvRecord record = bestParse();
      if (!fits(record) && !record.isBlankFrom(0)) {
        return skipBroken(record, number);
      }
      lines.skip(record.lineCount());
      if (!record.isBlankFrom(0) && !isHeader(record)) {
        return Row.of(number, names, record.fields());
      }
    }
    return null;
  }

  /** The first reading that fits the header, or else the usual one. */
  private CsvRecord bestParse() throws IOException {
    CsvRecord usual = read(attempts.get(0));
    if (!fits(usual)) {
      for (Quoting quoting : attempts.subList(1, attempts.size())) {
        CsvRecord other = read(quoting);
        if (fits(other)) {
          return other;
        }
      }
    }
    return usual;
  }

  private boolean fits(CsvRecord record) {
    return record.isWellQuoted()
        && widths.contains(record.fields().size())
        && record.isBlankFrom(width + layout.unnamed());
  }

  // Its further lines may be its own, or sound rows that a stray quote took in.
  private Row skipBroken(CsvRecord record, long number) throws IOException {
    lines.skip(1);
    if (!record.isWellQuoted()) {
      return Row.broken(number, "a quote is not closed");
    }
    for (int i = 1; i < record.lineCount() && !fits(read(attempts.get(0))); i++) {
      lines.skip(1);
    }
    return Row.broken(
        number,
        "%s where the %s has %s"
            .formatted(
                Numbers.count(record.fields().size(), "field"),
                layout.hasHeader() ? "header" : "first row",
                width));
  }

  // Files that were joined with cat repeat it.
  private boolean isHeader(CsvRecord record) {
    return IntStream.range(0, width)
        .allMatch(i -> Cells.tidy(record.fields().get(i)).equals(header.get(i)));
  }

  private CsvRecord read(Quoting quoting) throws IOException {
    return CsvRecord.read(lines, layout.separator(), quoting, width + layout.unnamed());
  }

  private static long count(Pattern pattern, String text) {
    return pattern.matcher(text).results().count();
  }
}
