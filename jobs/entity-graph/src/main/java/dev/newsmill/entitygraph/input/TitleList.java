package dev.newsmill.entitygraph.input;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.newsmill.table.ColumnType;
import dev.newsmill.table.CsvRows;
import dev.newsmill.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Reads --titles: a title a line, or a CSV file with a column of them, such as Gephi's Id,Label.
 */
public final class TitleList {
  private static final int MAX_LINES_ABOVE_THE_HEADER = 5;
  private static final Table LABEL = Table.named("").with(ColumnType.TEXT, "Label");
  private static final Pattern NUMBERED = Pattern.compile("\"?\\d+\"?([,;\\t])\\S.*");

  /** "10,000 Maniacs" and "1,3-Butadiene" look numbered too. */
  private static final Pattern OPENS_WITH_A_NUMBER = Pattern.compile("\\d+,\\d{1,3}(?!\\d).*");

  private TitleList() {}

  /** In the order of the file, with any repeats. */
  public static List<String> read(String text) throws IOException {
    List<String> lines =
        text.lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .toList();
    for (int header = 0; header < Math.min(lines.size(), MAX_LINES_ABOVE_THE_HEADER); header++) {
      for (char separator : ",;\t|".toCharArray()) {
        List<String> names =
            cells(lines.get(header), separator).stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
        int column = names.contains("label") ? names.indexOf("label") : names.indexOf("title");
        if (column >= 0 && isHeader(lines, header, names, separator)) {
          return column(
              text.lines().dropWhile(Predicate.not(isLine(lines.get(header)))).skip(1).toList(),
              separator,
              column,
              names.size());
        }
      }
    }
    Matcher numbered = NUMBERED.matcher(lines.isEmpty() ? "" : lines.get(0));
    if (numbered.matches()
        && lines.stream().allMatch(NUMBERED.asMatchPredicate())
        && !lines.stream().allMatch(OPENS_WITH_A_NUMBER.asMatchPredicate())) {
      char separator = numbered.group(1).charAt(0);
      return column(
          lines,
          separator,
          1,
          lines.stream().mapToInt(line -> cells(line, separator).size()).min().orElseThrow());
    }
    return lines.stream().map(TitleList::unquoted).toList();
  }

  private static boolean isHeader(List<String> lines, int at, List<String> names, char separator) {
    if (names.size() == 1) {
      return at == 0 && lines.size() > 1;
    }
    // "Right, title, and interest" is a title, so such a line needs more to show for itself.
    boolean readsAsProse = ",;".indexOf(separator) >= 0 && lines.get(at).contains(separator + " ");
    return !readsAsProse
        || names.contains("id")
        || (at == 0
            && lines.size() > 2
            && lines.stream().allMatch(line -> cells(line, separator).size() == names.size()));
  }

  private static Predicate<String> isLine(String stripped) {
    return line -> line.strip().equals(stripped);
  }

  private static List<String> column(List<String> lines, char separator, int column, int width)
      throws IOException {
    List<String> titles = new ArrayList<>();
    for (String line : lines) {
      List<String> cells = cells(line, separator);
      if (cells.stream().anyMatch(cell -> !cell.isEmpty()) && !line.startsWith("#")) {
        String cell = cell(line, cells, separator, column, width);
        titles.add(CsvRows.decode(LABEL, name -> cell).path("Label").asText());
      }
    }
    return titles;
  }

  /** A row without a sure title stands as it is, and so is reported as unknown. */
  private static String cell(
      String line, List<String> cells, char separator, int column, int width) {
    if (column >= cells.size() || cells.get(column).isEmpty()) {
      return line.strip();
    }
    if (cells.stream().skip(width).allMatch(String::isEmpty)) {
      return cells.get(column);
    }
    // "Paris, Texas" without its quotes must not become Paris.
    return column == width - 1
        ? line.split(Pattern.quote("" + separator), width)[column].strip()
        : line.strip();
  }

  /**
   * A spreadsheet quotes "Paris, Texas" even in a single column; but some titles have quotes of
   * their own.
   */
  private static String unquoted(String line) {
    boolean quoted =
        line.matches("\"(?:[^\"]++|\"\")*+\"")
            && StringUtils.containsAny(line.substring(1, line.length() - 1), ",;\"");
    return quoted ? cells(line, ',').get(0) : line;
  }

  private static List<String> cells(String line, char separator) {
    String tight = line.replace(separator + " \"", separator + "\"");
    try (Stream<CsvRecord> records =
        CsvReader.builder().fieldSeparator(separator).ofCsvRecord(tight).stream()) {
      return records.flatMap(record -> record.getFields().stream()).map(String::strip).toList();
    }
  }
}
