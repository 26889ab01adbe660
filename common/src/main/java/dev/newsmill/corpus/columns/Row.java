package dev.newsmill.corpus.columns;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Internal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An input record of any format, as named cells of text.
 *
 * @param line where it starts, or 0 in a format without lines
 * @param cells by column, with dots in a nested name; a null has no value and an array has many
 * @param damage why the record could not be read, if so
 */
public record Row(long line, Map<String, List<String>> cells, @Nullable String damage) {
  /** In a row that newsmill makes from a document: what the user should check, as a clause. */
  @Internal public static final String DOUBT = "doubt";

  private static final int MAX_DEPTH = 8;

  @Internal
  public static Row empty() {
    return new Row(0, new LinkedHashMap<>(), null);
  }

  public static Row broken(long line, String damage) {
    return new Row(line, Map.of(), damage);
  }

  /** Of two columns with one name, the first counts. */
  public static Row of(long line, List<String> names, List<String> values) {
    Map<String, List<String>> cells = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      cells.putIfAbsent(names.get(i), List.of(values.get(i)));
    }
    return new Row(line, cells, null);
  }

  public static Row of(long line, JsonNode record) {
    if (!record.isObject()) {
      return broken(line, "not a JSON object");
    }
    Map<String, List<String>> cells = new LinkedHashMap<>();
    record.properties().forEach(field -> flatten(field.getKey(), field.getValue(), 1, cells));
    return new Row(line, cells, null);
  }

  /** The first value of a column, or an empty text. */
  String first(String name) {
    List<String> values = cells.getOrDefault(name, List.of());
    return values.isEmpty() ? "" : values.get(0).strip();
  }

  /** The first value of a column in each row that has one. */
  static List<String> filled(List<Row> rows, String name) {
    return rows.stream()
        .map(row -> row.first(name))
        .filter(value -> !Columns.isMissing(value))
        .toList();
  }

  private static void flatten(
      String name, JsonNode value, int level, Map<String, List<String>> cells) {
    if (value.isContainerNode() && !value.isEmpty() && level < MAX_DEPTH) {
      if (value.isArray()) {
        value.forEach(item -> flatten(name, item, level + 1, cells));
      }
      value
          .properties()
          .forEach(f -> flatten(name + "." + f.getKey(), f.getValue(), level + 1, cells));
      return;
    }
    List<String> values = cells.computeIfAbsent(name, key -> new ArrayList<>(1));
    if (value.isValueNode() && !value.isNull()) {
      // pandas turns a column of whole numbers into doubles as soon as one is missing.
      boolean whole = value.isDouble() && value.canConvertToLong() && value.asDouble() % 1 == 0;
      values.add(whole ? Long.toString(value.asLong()) : value.asText());
    }
  }
}
