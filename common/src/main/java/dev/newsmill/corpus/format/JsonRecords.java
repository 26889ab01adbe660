package dev.newsmill.corpus.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.newsmill.corpus.columns.Columns;
import dev.newsmill.corpus.columns.Field;
import dev.newsmill.corpus.columns.Row;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the records in a stream of JSON: objects one after another, in an array, or in the envelope
 * of an API's reply. It holds one record at a time.
 */
final class JsonRecords {
  static final ObjectMapper LENIENT =
      JsonMapper.builder()
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_SINGLE_QUOTES,
              JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .build();

  private static final Set<String> ENVELOPES =
      Set.of(
          "response",
          "result",
          "results",
          "docs",
          "documents",
          "articles",
          "items",
          "data",
          "hits",
          "posts",
          "rows",
          "records",
          "entries",
          "stories",
          "news",
          "value");

  /** An object that is being read, and may turn out to be a record or an envelope. */
  private static final class OpenObject {
    final ObjectNode fields;
    final long line;
    final Set<Field> found = EnumSet.noneOf(Field.class);

    OpenObject(ObjectNode fields, long line) {
      this.fields = fields;
      this.line = line;
    }
  }

  private final JsonParser json;
  private final Columns columns;
  private final Deque<OpenObject> objects = new ArrayDeque<>();
  private final Deque<Row> ready = new ArrayDeque<>();
  private boolean inRecords;
  private boolean isEnvelope;

  JsonRecords(JsonParser json, Columns columns) {
    this.json = json;
    this.columns = columns;
  }

  @Nullable Row next() throws IOException {
    while (ready.isEmpty() && json.nextToken() != null) {
      if (inRecords) {
        inRecords = !json.hasToken(JsonToken.END_ARRAY);
        if (inRecords) {
          ready.add(Row.of(line(), value()));
        }
      } else if (objects.isEmpty()) {
        beginTopValue();
      } else if (json.hasToken(JsonToken.END_OBJECT)) {
        OpenObject closed = objects.pop();
        if (objects.isEmpty() && (!isEnvelope || closed.found.contains(Field.BODY))) {
          PandasJson.records(closed.fields, columns)
              .forEach(record -> ready.add(Row.of(closed.line, record)));
        }
      } else {
        readField(objects.element());
      }
    }
    return ready.poll();
  }

  private void beginTopValue() throws IOException {
    isEnvelope = false;
    if (json.hasToken(JsonToken.START_OBJECT)) {
      objects.push(new OpenObject(LENIENT.createObjectNode(), line()));
    } else if (json.hasToken(JsonToken.START_ARRAY)) {
      inRecords = true;
    } else {
      ready.add(Row.of(line(), value()));
    }
  }

  private void readField(OpenObject object) throws IOException {
    String name = json.currentName();
    json.nextToken();
    boolean usual = ENVELOPES.contains(name) && !object.found.contains(Field.BODY);
    object.found.addAll(columns.fieldsIn(List.of(name)));
    if (usual && json.hasToken(JsonToken.START_OBJECT)) {
      objects.push(new OpenObject(object.fields.putObject(name), line()));
    } else if (json.hasToken(JsonToken.START_ARRAY)) {
      readArray(object, name, usual);
    } else {
      object.fields.set(name, value());
    }
  }

  private void readArray(OpenObject object, String name, boolean usual) throws IOException {
    ArrayNode items = object.fields.putArray(name);
    while (json.nextToken() != JsonToken.END_ARRAY) {
      long line = line();
      JsonNode item = value();
      if (items.isEmpty() && item.isObject() && opensRecords(object, Row.of(line, item), usual)) {
        ready.add(Row.of(line, item));
        inRecords = true;
        isEnvelope = true;
        return;
      }
      items.add(item);
    }
    // The last page of a search holds no results.
    isEnvelope |= usual && items.isEmpty() && objects.size() > 1;
  }

  // An article's own comments or related stories are objects with text, too.
  private boolean opensRecords(OpenObject object, Row first, boolean usual) {
    boolean hasBody = columns.fieldsIn(first.cells().keySet()).contains(Field.BODY);
    if (object.found.isEmpty()) {
      return usual || hasBody;
    }
    boolean inArticle = object.found.stream().anyMatch(Field::isText);
    return usual && (hasBody || (!inArticle && columns.hasText(first.cells().keySet())));
  }

  private JsonNode value() throws IOException {
    return LENIENT.readTree(json);
  }

  private long line() {
    return json.currentTokenLocation().getLineNr();
  }
}
