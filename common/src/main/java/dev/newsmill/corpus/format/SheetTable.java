package dev.newsmill.corpus.format;

import dev.newsmill.corpus.columns.Columns;
import dev.newsmill.corpus.columns.Field;
import dev.newsmill.corpus.columns.Row;
import dev.newsmill.corpus.columns.ValueKind;
import dev.newsmill.corpus.office.Sheet;
import dev.newsmill.corpus.office.Workbook;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of a workbook. */
final class SheetTable implements Rows, Closeable {
  private static final int ROWS_SEARCHED = 30;

  private final String name;
  private final Sheet sheet;
  private final Deque<Sheet.SheetRow> ahead = new ArrayDeque<>();
  private final List<String> header;
  private final List<String> names;
  private final boolean hasProse;
  private List<String> otherSheets = List.of();

  /** The sheet that --table names, or else the first that looks most like articles. */
  static SheetTable open(Workbook workbook, ReadOptions options) throws IOException {
    Columns columns = options.columns();
    if (!options.table().isEmpty()) {
      return new SheetTable(workbook, chosen(workbook.sheetNames(), options.table()), columns);
    }
    List<SheetTable> likely = new ArrayList<>();
    for (String name : workbook.sheetNames()) {
      try (SheetTable table = new SheetTable(workbook, name, columns)) {
        if (!table.names.isEmpty() && !workbook.isHidden(name)) {
          likely.add(table);
        }
      }
    }
    if (likely.isEmpty()) {
      throw new NotArticles(
          "its sheets are empty or hidden. Check the export, or name one with --table.");
    }
    String best =
        Collections.max(likely, Comparator.comparingInt(table -> table.articleScore(columns))).name;
    SheetTable table = new SheetTable(workbook, best, columns);
    table.otherSheets =
        likely.stream()
            .filter(other -> other.articleScore(columns) > 0 && !other.name.equals(best))
            .map(other -> other.name)
            .toList();
    return table;
  }

  private static String chosen(List<String> sheets, String wanted) throws NotArticles {
    int position = NumberUtils.toInt(wanted);
    return sheets.stream()
        .filter(name -> name.strip().equalsIgnoreCase(wanted.strip()))
        .findFirst()
        .or(() -> position < 1 ? Optional.empty() : sheets.stream().skip(position - 1L).findFirst())
        .orElseThrow(
            () ->
                new NotArticles(
                    "it has no sheet %s. Its sheets are %s. Name one with --table."
                        .formatted(wanted, String.join(", ", sheets))));
  }

  private SheetTable(Workbook workbook, String name, Columns columns) throws IOException {
    this.name = name;
    sheet = workbook.open(name);
    for (Sheet.SheetRow row; ahead.size() < ROWS_SEARCHED && (row = sheet.next()) != null; ) {
      ahead.add(row);
    }
    List<List<String>> rows = ahead.stream().map(Sheet.SheetRow::cells).toList();
    int width = rows.stream().mapToInt(List::size).max().orElse(0);
    int first = firstOfTable(rows, columns);
    boolean hasHeader =
        !rows.isEmpty()
            && (ColumnNames.knownFields(rows.get(first), columns) > 1
                || !ValueKind.startsWithData(rows.subList(first, rows.size())));
    header = hasHeader ? rows.get(first) : List.of();
    names = ColumnNames.of(header, width);
    for (int i = 0; i < first + (hasHeader ? 1 : 0); i++) {
      ahead.remove();
    }
    hasProse =
        ahead.size() > 1
            && IntStream.range(0, width)
                .anyMatch(i -> ValueKind.ofColumn(ValueKind.column(rows, i)) == ValueKind.PROSE);
  }

  /** The row that names the most fields; else the first that is more than a title above a table. */
  private static int firstOfTable(List<List<String>> rows, Columns columns) {
    long widest = rows.stream().mapToLong(SheetTable::filled).max().orElse(0);
    int first = 0;
    while (first < rows.size()
        && 2 * filled(rows.get(first)) <= widest
        && widest > 1
        && ColumnNames.mayBeTitle(String.join("", rows.get(first)))) {
      first++;
    }
    int best = first;
    // One name is enough only below the title of a single column: a value may be "article" too.
    for (int i = 0; i < rows.size(); i++) {
      int known = ColumnNames.knownFields(rows.get(i), columns);
      int minKnown = widest == 1 && i < 2 ? 0 : 1;
      if (known > Math.max(minKnown, ColumnNames.knownFields(rows.get(best), columns))
          && (i < first || !ColumnNames.holdsValues(rows.get(i)))) {
        best = i;
      }
    }
    return best;
  }

  private static long filled(List<String> cells) {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  private int articleScore(Columns columns) {
    if (name.matches("(?i)code ?book|read ?me|notes|about|info")) {
      return 0;
    }
    Set<Field> fields = columns.fieldsIn(names);
    return (fields.contains(Field.BODY) ? 4 : 0)
        + (columns.hasText(names) && fields.size() > 1 ? 2 : 0)
        + (hasProse ? 1 : 0);
  }

  @Override
  public @Nullable Row next() throws IOException {
    Sheet.SheetRow row;
    do {
      row = ahead.isEmpty() ? sheet.next() : ahead.remove();
    } while (row != null && row.cells().equals(header));
    if (row == null) {
      return null;
    }
    List<String> cells = new ArrayList<>(row.cells());
    cells.addAll(Collections.nCopies(Math.max(0, names.size() - cells.size()), ""));
    return Row.of(row.number(), names, cells);
  }

  @Override
  public List<String> header() {
    return names;
  }

  @Override
  public String details() {
    return "sheet " + name + (header.isEmpty() ? ", no header" : "");
  }

  @Override
  public Optional<String> warning() {
    return otherSheets.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "only the sheet %s was read, and not %s. Choose with --table NAME."
                .formatted(name, String.join(", ", otherSheets)));
  }

  @Override
  public void close() throws IOException {
    sheet.close();
  }
}
