package dev.newsmill.entitygraph.dump;

import dev.newsmill.UserError;
import dev.newsmill.report.Numbers;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Streams the rows of one table's SQL dump, and allocates nothing for a row. Whatever might hide a
 * row, such as a missing end or a line that it does not know, is an error that names the file.
 */
public final class DumpReader implements Closeable {
  private static final String LAST_LINE = "-- Dump completed";
  private static final Pattern INSERT =
      Pattern.compile("(?:INSERT(?: +IGNORE)?|REPLACE) +INTO `?(\\w+)`? *(VALUES)?");
  private static final Pattern NO_ROWS =
      Pattern.compile(
          "(?i)--.*|/\\*.*\\*/;?|(?:(?:UN)?LOCK TABLES|SET |COMMIT|START |ALTER )[^(]*;");

  private final String name;
  private final DumpBuffer in;
  private final Header header;
  private final SqlRow row;
  private boolean inStatement;
  private long rows;

  /** {@code stored} may be compressed with gzip or bzip2, and is closed with the reader. */
  public DumpReader(InputStream stored, String name) throws IOException {
    this.name = name;
    try {
      in = new DumpBuffer(stored);
      header = Header.read(in);
    } catch (IOException e) {
      stored.close();
      throw damaged(e);
    }
    row = new SqlRow(header.columns().size());
  }

  public Header header() {
    return header;
  }

  boolean isPacked() {
    return in.packed;
  }

  /** The place of a column that the table must have. */
  public int column(String column) {
    if (!header.columns().contains(column)) {
      throw new UserError(
          "Cannot read %s: its table %s has no column %s. Check that it is a MediaWiki dump."
              .formatted(name, header.table(), column));
    }
    return header.columns().indexOf(column);
  }

  /** Moves to the next row. */
  public boolean next() {
    try {
      if (inStatement && in.bytes[in.position] == ',') {
        in.position++;
      } else if (!(inStatement && continues()) && !findStatement()) {
        return false;
      }
      readRow();
      rows++;
      return true;
    } catch (IOException e) {
      throw damaged(e);
    }
  }

  public long rows() {
    return rows;
  }

  public boolean isNull(int column) {
    return row.kinds[column] == SqlRow.NULL;
  }

  /** A whole number. One above 2^63 comes out negative, and stays distinct. */
  public long number(int column) {
    if (row.kinds[column] != SqlRow.NUMBER) {
      throw wrongValue(column, "a whole number");
    }
    return row.numbers[column];
  }

  /** Points {@code text} at the bytes of a value, until the next row. NULL is empty. */
  public void text(int column, Slice text) {
    switch (row.kinds[column]) {
      case SqlRow.TEXT -> {}
      case SqlRow.ESCAPED_TEXT -> row.unescape(column, in.bytes);
      case SqlRow.NULL -> row.ends[column] = row.starts[column] = 0;
      default -> throw wrongValue(column, "text in quotes");
    }
    text.point(in.bytes, row.starts[column], row.ends[column]);
  }

  public UserError wrongValue(int column, String wanted) {
    return damaged(
        new IOException(
            "%s in row %s is not %s".formatted(header.columns().get(column), rows, wanted)));
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private void readRow() throws IOException {
    int first = in.bytes[in.position] == '(' ? '(' : in.peek();
    if (first != '(') {
      throw first < 0 ? new EOFException() : malformed();
    }
    int end;
    while ((end = row.parse(in.bytes, in.position, in.limit)) == SqlRow.INCOMPLETE) {
      if (!in.extend()) {
        throw new EOFException();
      }
    }
    if (end == SqlRow.MALFORMED) {
      throw malformed();
    }
    in.position = end;
  }

  private boolean continues() throws IOException {
    int next = in.peek();
    if (next != ',' && next != ';') {
      throw next < 0 ? new EOFException() : malformed();
    }
    in.position++;
    inStatement = next == ',';
    return inStatement;
  }

  private boolean findStatement() throws IOException {
    boolean complete = false;
    for (int first; (first = in.peek()) >= 0; ) {
      String line = in.until(first == 'I' || first == 'R' ? '(' : '\n');
      Matcher insert = INSERT.matcher(line);
      if (insert.matches() && insert.group(1).equals(header.table())) {
        if (insert.group(2) == null) {
          requireSameColumns();
        }
        inStatement = true;
        return true;
      }
      if (!NO_ROWS.matcher(line).matches()) {
        throw in.peek() < 0
            ? new EOFException()
            : new IOException(
                "after row %s it has a line that is no part of a dump of %s alone: %s"
                    .formatted(rows, header.table(), StringUtils.abbreviate(line, 60)));
      }
      complete |= line.startsWith(LAST_LINE);
    }
    if (!complete) {
      throw new EOFException();
    }
    return false;
  }

  private void requireSameColumns() throws IOException {
    String named = in.until(')').replaceAll("[(` ]", "");
    if (!named.equals(String.join(",", header.columns())) || !in.until('(').equals(") VALUES")) {
      throw in.peek() < 0
          ? new EOFException()
          : new IOException("an INSERT names other columns than its CREATE TABLE");
    }
  }

  private IOException malformed() {
    return new IOException(
        "row %s, at byte %s, is not a row of %s values"
            .formatted(rows + 1, in.offset(), header.columns().size()));
  }

  private UserError damaged(IOException cause) {
    String what =
        cause instanceof EOFException
            ? "it is cut short after %s, before the line \"%s\""
                .formatted(Numbers.count(rows, "row"), LAST_LINE)
            : cause.getMessage();
    return new UserError(
        "Cannot read %s: %s. Download it again, and leave it as it comes.".formatted(name, what),
        cause);
  }
}
