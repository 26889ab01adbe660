package dev.newsmill.extract;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Reads JSON as page templates write it: wrapped in comments, badly escaped or cut short. */
final class LenientJson {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final JsonFactory PARSERS =
      JsonFactory.builder()
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .enable(JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_MISSING_VALUES)
          .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
          .build();

  private LenientJson() {}

  /** An array of the top-level values, as far as they can be read. Integers become strings. */
  static JsonNode read(String script) {
    String json = script.replace("<![CDATA[", "").replace("<!--", "");
    ArrayNode values = NODES.arrayNode();
    Deque<JsonNode> open = new ArrayDeque<>();
    open.push(values);
    try (JsonParser parser = PARSERS.createParser(json)) {
      JsonToken token = parser.nextToken();
      while (token != null) {
        String name = StringUtils.defaultString(parser.currentName());
        JsonNode value = valueStartedBy(token, parser);
        if (token.isStructEnd()) {
          open.pop();
        }
        // Read ahead first: after an unescaped quote that fails, and no half string is kept.
        token = parser.nextToken();
        if (value != null) {
          add(open.element(), name, value);
          if (value.isContainerNode()) {
            open.push(value);
          }
        }
      }
      return values;
    } catch (IOException broken) {
      return values;
    }
  }

  private static @Nullable JsonNode valueStartedBy(JsonToken token, JsonParser parser)
      throws IOException {
    return switch (token) {
      case START_ARRAY -> NODES.arrayNode();
      case START_OBJECT -> NODES.objectNode();
      case VALUE_STRING, VALUE_NUMBER_INT -> NODES.textNode(parser.getText());
      default -> null;
    };
  }

  private static void add(JsonNode parent, String name, JsonNode value) {
    if (parent instanceof ObjectNode object) {
      object.set(name, value);
    } else if (parent instanceof ArrayNode array) {
      array.add(value);
    }
  }
}
