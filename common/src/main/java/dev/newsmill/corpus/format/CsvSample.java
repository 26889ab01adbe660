package dev.newsmill.corpus.format;

import static java.util.Objects.requireNonNull;

import dev.newsmill.corpus.columns.Columns;
import dev.newsmill.corpus.columns.Field;
import dev.newsmill.corpus.columns.ValueKind;
import dev.newsmill.report.Numbers;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The first records of a file, split at one separator, for detecting its dialect by shape.
 *
 * @param firstLine how many blank lines, or hints of Excel's, stand above them
 */
record CsvSample(char separator, int firstLine, List<List<String>> records) {
  private static final int RECORDS = 20;
  private static final double MIN_SHARE = 0.8;

  /** With the separator that gives nearly all records one width; else as a single column. */
  static CsvSample of(String head, int firstLine, String separators) {
    return separators
        .chars()
        .filter(separator -> head.indexOf(separator) >= 0)
        .mapToObj(separator -> of(head, firstLine, (char) separator))
        .filter(
            sample ->
                sample.width() > 1
                    && sample.widthConsistency() >= MIN_SHARE
                    && !sample.cutsSentences())
        .max(Comparator.comparingDouble(CsvSample::widthConsistency))
        .orElseGet(() -> of(head, firstLine, CsvLayout.NO_SEPARATOR));
  }

  static CsvSample of(String head, int firstLine, char separator) {
    LineReader lines = new LineReader(new StringReader(head));
    List<List<String>> records = new ArrayList<>();
    int first = firstLine;
    try {
      while (records.size() < RECORDS && lines.peek(0) != null) {
        if (lines.lineNumber() < firstLine
            || LineReader.isBlankOrFence(requireNonNull(lines.peek(0)))) {
          lines.skip(1);
          continue;
        }
        first = records.isEmpty() ? (int) lines.lineNumber() : first;
        CsvRecord record =
            CsvRecord.read(lines, separator, CsvRecord.Quoting.DOUBLED, Integer.MAX_VALUE);
        for (CsvRecord.Quoting quoting : CsvRecord.Quoting.values()) {
          record =
              record.isWellQuoted()
                  ? record
                  : CsvRecord.read(lines, separator, quoting, Integer.MAX_VALUE);
        }
        lines.skip(record.lineCount());
        records.add(record.fields());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new CsvSample(separator, first, records);
  }

  int width() {
    return records.isEmpty() ? 0 : records.get(0).size();
  }

  boolean startsWithData() {
    return !records.isEmpty() && !startsWithTitle() && ValueKind.startsWithData(records);
  }

  /** A spreadsheet pads a title above its table with separators. */
  boolean startsWithTitle() {
    return 2 * records.get(0).stream().filter(String::isBlank).count() > width()
        && ColumnNames.mayBeTitle(String.join("", records.get(0)));
  }

  /** Whether no running text could be mistaken for it: text, beside numbers, dates or tabs. */
  boolean isPlainlyATable() {
    if (records.size() <= 2 || width() <= 1 || widthConsistency() < MIN_SHARE) {
      return false;
    }
    Set<ValueKind> kinds = kinds();
    return kinds.contains(ValueKind.PROSE)
        && (width() > 2 || !isList())
        && (hasTypedColumn() || (separator == '\t' && !kinds.contains(ValueKind.EMPTY)));
  }

  /** R's write.table begins each row with its name, and gives that column no header. */
  boolean hasRowNames() {
    List<List<String>> rows = records.subList(1, records.size());
    List<List<String>> wider = rows.stream().filter(row -> row.size() == width() + 1).toList();
    List<String> names = ValueKind.column(wider, 0);
    // The last one may be cut off.
    return !wider.isEmpty()
        && wider.size() >= MIN_SHARE * rows.size()
        && rows.stream().limit(Math.max(1, rows.size() - 1)).noneMatch(row -> row.size() == width())
        && wider.stream().anyMatch(row -> !row.get(width()).isBlank())
        && new HashSet<>(names).size() == names.size()
        && Set.of(ValueKind.NUMBER, ValueKind.LABEL).contains(ValueKind.ofColumn(names))
        && fitsBetterShifted(wider);
  }

  /** Rows may also be too wide for a comma in their text. Then no later column has moved. */
  private boolean fitsBetterShifted(List<List<String>> rows) {
    Set<Field> first = Columns.USUAL.fieldsIn(records.get(0).subList(0, 1));
    ValueKind second = ValueKind.ofColumn(ValueKind.column(rows, 1));
    return rows.stream().noneMatch(row -> row.get(width()).startsWith(" "))
        && !(first.contains(Field.ID) && second == ValueKind.PROSE);
  }

  /** As in "1.", "HOST:" or "2015, " before each paragraph of a text. */
  private boolean isList() {
    return records.stream()
        .filter(record -> record.size() > 1)
        .allMatch(record -> record.get(0).matches(".*[.:)]") || record.get(1).startsWith(" "));
  }

  private double widthConsistency() {
    return Numbers.share(
        records.stream().filter(record -> record.size() == width()).count(), records.size());
  }

  private boolean cutsSentences() {
    return !hasTypedColumn()
        && records.stream().allMatch(record -> record.size() < 2 || record.get(1).startsWith(" "));
  }

  private boolean hasTypedColumn() {
    return !Collections.disjoint(kinds(), Set.of(ValueKind.NUMBER, ValueKind.DATE, ValueKind.URL));
  }

  private Set<ValueKind> kinds() {
    return IntStream.range(0, width())
        .mapToObj(i -> ValueKind.ofColumn(ValueKind.column(records, i)))
        .collect(Collectors.toSet());
  }
}
