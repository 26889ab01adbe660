package dev.newsmill.warccounter.index;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.newsmill.Json;
import dev.newsmill.corpus.columns.Row;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** What a row of an index, or of a table made from one, says about a record. */
final class IndexEntry {
  /** With its names in the columnar index and in the CDX index. */
  enum Column {
    FILENAME("warc_filename", "filename"),
    OFFSET("warc_record_offset", "offset"),
    LENGTH("warc_record_length", "length"),
    URL("url"),
    STATUS("fetch_status", "status"),
    MIME("content_mime_type", "mime"),
    DETECTED_MIME("content_mime_detected", "mime-detected"),
    TIMESTAMP("timestamp");

    static final List<Column> REQUIRED = List.of(FILENAME, OFFSET, LENGTH);

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    final List<String> names;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> foldedNames;

    Column(String... names) {
      this.names = List.of(names);
      foldedNames = Stream.of(names).map(IndexEntry::fold).toList();
    }

    boolean isAmong(List<String> header) {
      return header.stream().map(IndexEntry::fold).anyMatch(foldedNames::contains);
    }
  }

  /** Key, timestamp and JSON. */
  static final Pattern CDXJ_LINE = Pattern.compile("\\S++[ \t]++(\\d{4,17})[ \t]++(?=\\{)");

  private final Map<Column, String> values = new EnumMap<>(Column.class);

  /** Takes the columns in any case and order, whatever else there is. */
  IndexEntry(Row row) {
    Map<String, String> cells = new HashMap<>();
    row.cells()
        .forEach(
            (name, cell) -> {
              if (!cell.isEmpty() && !cell.get(0).isBlank()) {
                cells.putIfAbsent(fold(name), cell.get(0).strip());
              }
            });
    for (Column column : Column.values()) {
      column.foldedNames.stream()
          .filter(cells::containsKey)
          .findFirst()
          .ifPresent(name -> values.put(column, cells.get(name)));
    }
  }

  /** A line of CDXJ as a row. */
  static Row parseCdxj(long number, String line) {
    Matcher opening = CDXJ_LINE.matcher(line);
    if (!opening.lookingAt()) {
      return Row.broken(number, "it is not a key, a timestamp and JSON");
    }
    try {
      Row row = Row.of(number, Json.MAPPER.readTree(line.substring(opening.end())));
      row.cells().putIfAbsent("timestamp", List.of(opening.group(1)));
      return row;
    } catch (JsonProcessingException e) {
      return Row.broken(number, "bad JSON");
    }
  }

  /** Empty if there is none. */
  String get(Column column) {
    return values.getOrDefault(column, "");
  }

  Optional<Long> number(Column column) {
    return WholeNumbers.parse(get(column));
  }

  /** Without the name of a table before it, and without case or punctuation. */
  private static String fold(String name) {
    String bare = name.substring(name.lastIndexOf('.') + 1);
    return StringUtils.replaceChars(bare, "_- ", "").toLowerCase(Locale.ROOT);
  }
}
