package dev.newsmill.corpus.scan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.corpus.columns.ColumnCheck;
import dev.newsmill.corpus.columns.ColumnGuesser;
import dev.newsmill.corpus.columns.ColumnMapping;
import dev.newsmill.corpus.columns.Columns;
import dev.newsmill.corpus.columns.Field;
import dev.newsmill.corpus.columns.Fields;
import dev.newsmill.corpus.columns.Row;
import dev.newsmill.corpus.dates.DateParser;
import dev.newsmill.corpus.format.NotArticles;
import dev.newsmill.corpus.format.OpenFile;
import dev.newsmill.corpus.format.ParquetTable;
import dev.newsmill.corpus.format.Piece;
import dev.newsmill.corpus.format.Rows;
import dev.newsmill.corpus.format.SourceFile;
import dev.newsmill.files.Storage;
import dev.newsmill.table.CsvRows;
import dev.newsmill.table.Table;
import java.io.Closeable;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of a file or split, with its columns mapped to fields and validated. */
final class CheckedFile implements Closeable {
  private static final Set<String> OWN_COLUMNS =
      Article.TABLE.columns().stream()
          .map(Table.Column::name)
          .collect(Collectors.toUnmodifiableSet());
  private static final Pattern PARTITION = Pattern.compile("([^/=]+)=([^/]*)/");

  private final OpenFile open;
  private final SourceFile file;
  private final Set<String> rowDoubts = new LinkedHashSet<>();

  /** Whether the header shows it to be newsmill's own table, which is taken as it is. */
  private final boolean ownTable;

  private ColumnMapping mapping;
  private List<String> names = List.of();
  private final Deque<Row> sample = new ArrayDeque<>();

  /** The columns that Spark and Hive move into the names of folders, as in date=2021-03-14/. */
  private final Map<String, List<String>> partition = new LinkedHashMap<>();

  private CheckedFile(OpenFile open, SourceFile file, Columns columns) {
    this.open = open;
    this.file = file;
    mapping = ColumnMapping.byName(columns);
    PARTITION
        .matcher(file.name())
        .results()
        .filter(folder -> !folder.group(2).equals("__HIVE_DEFAULT_PARTITION__"))
        .forEach(folder -> partition.put(folder.group(1), List.of(unescaped(folder.group(2)))));
    Set<String> header = new HashSet<>(open.header());
    header.addAll(partition.keySet());
    ownTable = file.isPartOfArticles() && header.containsAll(OWN_COLUMNS);
  }

  /**
   * Takes over {@code open}.
   *
   * @param known the file's mapping if this is only a piece of it, since the whole file was
   *     validated before
   */
  static CheckedFile of(OpenFile open, Piece piece, Scan scan, @Nullable ColumnMapping known)
      throws IOException {
    CheckedFile file = new CheckedFile(open, piece.file(), scan.options().columns());
    try {
      if (piece.isFirst()) {
        file.check(scan, piece.isWhole());
      }
      if (known != null) {
        file.mapping = known;
      }
      return file;
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  /** The error for a file that could not be read to its end. */
  static UserError failure(SourceFile file, Exception e) {
    String reason =
        Objects.toString(e.getMessage(), "it ends too early").lines().findFirst().orElse("");
    boolean explained = reason.endsWith(".") || reason.endsWith("?");
    return new UserError(
        "Cannot read %s: %s%s"
            .formatted(
                Storage.display(file.path()),
                reason,
                explained ? "" : ". Check that the file is complete, and that you may read it."),
        e);
  }

  OpenFile content() {
    return open;
  }

  SourceFile source() {
    return file;
  }

  ColumnMapping mapping() {
    return mapping;
  }

  FileLayout layout() {
    Map<Field, List<String>> used = mapping.byField(names);
    List<String> unused = new ArrayList<>(names);
    used.values().forEach(unused::removeAll);
    return new FileLayout(
        open.details()
            + (open.isTable() && names.isEmpty() && file.isPartOfArticles()
                ? ", newsmill's own articles"
                : ""),
        open.encoding(),
        used,
        Set.copyOf(mapping.guessed().keySet()),
        List.copyOf(unused.subList(0, Math.min(unused.size(), 100))));
  }

  /** What the user should check, each as a clause followed by advice. */
  List<String> doubts() {
    return Stream.of(open.warning().stream(), mapping.doubts().stream(), rowDoubts.stream())
        .flatMap(doubts -> doubts)
        .toList();
  }

  @Nullable Row next() throws IOException {
    return sample.isEmpty() ? read(open) : sample.poll();
  }

  Fields fields(Row row) throws IOException {
    if (!isOwn(row)) {
      return Fields.found(row, mapping.columns());
    }
    return Fields.verbatim(open.isCsv() ? Row.of(row.line(), ownCsv(row)) : row);
  }

  boolean holdsDate(String column) {
    return ownTable ? column.equals(Field.PUBLISHED.label()) : mapping.holdsDate(column);
  }

  /** The date of a row that has only the columns which {@link #holdsDate hold} it. */
  @Nullable String dateOfPartial(Row row) {
    partition.forEach(row.cells()::putIfAbsent);
    return mapping.published(
        row, ownTable ? Fields.verbatim(row) : Fields.found(row, mapping.columns()));
  }

  @Override
  public void close() throws IOException {
    open.close();
  }

  private void check(Scan scan, boolean whole) throws IOException {
    if (ownTable) {
      return;
    }
    Optional<ParquetTable> parquet = open.parquet();
    if (parquet.isPresent() && scan.hasDateRange()) {
      // The first rows may lie outside the window. Only a warning can depend on their known texts.
      check(parquet.get().without(this::holdsOnlyText), new ArrayDeque<>(), scan, whole);
      if (mapping.warnings().isEmpty()) {
        return;
      }
      mapping = ColumnMapping.byName(scan.options().columns());
    }
    check(open, sample, scan, whole);
  }

  private void check(Rows rows, Deque<Row> first, Scan scan, boolean whole) throws IOException {
    ColumnCheck seen = new ColumnCheck(mapping.columns(), open.header());
    for (Row row = read(rows); row != null; row = seen.wantsMore() ? read(rows) : null) {
      first.add(row);
      if (isOwn(row)) {
        return;
      }
      seen.add(row);
    }
    names = seen.names();
    if (whole) {
      List<Row> intact = first.stream().filter(row -> row.damage() == null).toList();
      mapping =
          ColumnGuesser.guess(mapping.columns(), names, intact, new DateParser(scan.dateFormat()));
      Optional<String> complaint = new ColumnCheck(mapping.columns(), names).complaint();
      if (complaint.isPresent()) {
        throw new NotArticles(complaint.get());
      }
    }
  }

  private boolean holdsOnlyText(String column) {
    Set<Field> fields = mapping.columns().fieldsIn(List.of(column));
    return !fields.isEmpty() && fields.stream().allMatch(Field::isText);
  }

  private @Nullable Row read(Rows rows) throws IOException {
    Row row = rows.next();
    if (row != null && row.damage() == null) {
      partition.forEach(row.cells()::putIfAbsent);
      if (!open.isTable()) {
        rowDoubts.addAll(row.cells().getOrDefault(Row.DOUBT, List.of()));
      }
    }
    return row;
  }

  private boolean isOwn(Row row) {
    return !open.isTable()
        || (file.isPartOfArticles() && row.cells().keySet().containsAll(OWN_COLUMNS));
  }

  private static ObjectNode ownCsv(Row row) throws IOException {
    return CsvRows.decode(Article.TABLE, name -> requireNonNull(row.cells().get(name)).get(0));
  }

  private static String unescaped(String value) {
    return URLDecoder.decode(
        value.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
  }
}
