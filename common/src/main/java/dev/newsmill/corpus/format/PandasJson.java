package dev.newsmill.corpus.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.newsmill.corpus.columns.Columns;
import dev.newsmill.corpus.columns.Row;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.stream.Streams;

/** Tables that are written as one JSON object, as pandas' {@code to_json} does by default. */
final class PandasJson {
  private PandasJson() {}

  /** The records in an object of columns or of rows by key; any other object is one record. */
  static List<JsonNode> records(ObjectNode object, Columns columns) {
    List<JsonNode> values = Streams.of(object.elements()).toList();
    if (values.isEmpty()
        || !values.stream().allMatch(JsonNode::isObject)
        || columns.hasText(Row.of(0, object).cells().keySet())) {
      return List.of(object);
    }
    if (columns.hasText(names(values.get(0)))) {
      return values;
    }
    Map<String, ObjectNode> rows = new LinkedHashMap<>();
    for (String column : names(object)) {
      for (Map.Entry<String, JsonNode> cell : object.get(column).properties()) {
        rows.computeIfAbsent(cell.getKey(), key -> object.objectNode())
            .set(column, cell.getValue());
      }
    }
    return List.copyOf(rows.values());
  }

  private static List<String> names(JsonNode object) {
    return Streams.of(object.fieldNames()).toList();
  }
}
