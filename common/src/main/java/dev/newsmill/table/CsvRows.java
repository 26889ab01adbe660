package dev.newsmill.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.newsmill.Internal;
import dev.newsmill.Json;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** CSV writer and reader: UTF-8 with a header, quoted as RFC 4180 says. */
public final class CsvRows implements RowWriter {
  // Guards against CSV injection. Text that looks escaped is escaped too, so reading restores it.
  private static final Pattern FORMULA = Pattern.compile("'*+(?:[\t\r]|\\s*+[=+\\-@])");

  private final Table table;
  private final CsvWriter csv;

  CsvRows(Table table, OutputStream out) {
    this.table = table;
    csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .build(new OutputStreamWriter(out, UTF_8));
    csv.writeRecord(table.columns().stream().map(Table.Column::name).toList());
  }

  @Override
  public void write(@Nullable Object... row) {
    String[] cells = new String[row.length];
    for (int i = 0; i < row.length; i++) {
      Object value = row[i];
      cells[i] = value == null ? "" : cell(table.columns().get(i).type(), value);
    }
    csv.writeRecord(cells);
  }

  @Override
  public void close() throws IOException {
    csv.close();
  }

  /** The header of a table's CSV form, without a line end. */
  @Internal
  public static String header(Table table) {
    return line(table.columns().stream().map(Table.Column::name).toList());
  }

  /** A row that a {@link RowReader} gave, as this class writes it, without a line end. */
  @Internal
  public static String line(Table table, ObjectNode row) {
    return line(
        table.columns().stream().map(it -> encode(it.type(), row.path(it.name()))).toList());
  }

  private static String encode(ColumnType type, JsonNode value) {
    if (value.isNull() || value.isMissingNode()) {
      return "";
    }
    return switch (type) {
      case DECIMAL -> cell(type, value.asDouble());
      case TEXTS, INTEGERS, DECIMALS, COUNTS -> cell(type, value);
      case TEXT, INTEGER, BOOLEAN, TIMESTAMP -> cell(type, value.asText());
    };
  }

  private static String line(List<String> cells) {
    StringWriter text = new StringWriter();
    try (CsvWriter csv =
        CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(text)) {
      csv.writeRecord(cells);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.getBuffer().substring(0, text.getBuffer().length() - 1);
  }

  private static String cell(ColumnType type, Object value) {
    return switch (type) {
      case TEXT -> isFormula(value.toString()) ? "'" + value : value.toString();
      case DECIMAL -> decimal((Double) value);
      case TEXTS, INTEGERS, DECIMALS, COUNTS -> Json.of(value);
      case INTEGER, BOOLEAN, TIMESTAMP -> value.toString();
    };
  }

  // With a point, so that readers infer one type for the column, and never with an exponent.
  private static String decimal(double value) {
    BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
    return exact.setScale(Math.max(1, exact.scale())).toPlainString();
  }

  private static boolean isFormula(String text) {
    return FORMULA.matcher(text).lookingAt();
  }

  static void read(Table table, InputStream in, Predicate<ObjectNode> sink) throws IOException {
    try (CsvReader<NamedCsvRecord> records =
        CsvReader.builder().ofNamedCsvRecord(new InputStreamReader(in, UTF_8))) {
      for (NamedCsvRecord record : records) {
        if (!sink.test(decode(table, record::getField))) {
          return;
        }
      }
    }
  }

  /** The values that were written as these cells, which are looked up by column. */
  public static ObjectNode decode(Table table, UnaryOperator<String> cells) throws IOException {
    ObjectNode row = Json.MAPPER.createObjectNode();
    for (Table.Column column : table.columns()) {
      put(row, column, cells.apply(column.name()));
    }
    return row;
  }

  /** The text that was written as this cell. */
  @Internal
  public static String unescaped(String cell) {
    return cell.startsWith("'") && isFormula(cell) ? cell.substring(1) : cell;
  }

  private static void put(ObjectNode row, Table.Column column, String cell) throws IOException {
    if (cell.isEmpty()) {
      row.putNull(column.name());
    } else if (column.type() == ColumnType.TEXT || column.type() == ColumnType.TIMESTAMP) {
      row.put(column.name(), unescaped(cell));
    } else {
      row.set(column.name(), Json.MAPPER.readTree(cell));
    }
  }
}
