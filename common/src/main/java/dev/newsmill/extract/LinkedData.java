package dev.newsmill.extract;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** The schema.org description of the article in the JSON-LD scripts of a page. */
final class LinkedData {
  /** Other properties lead to other things, such as the articles in a list of teasers. */
  private static final List<String> LEADS_TO_SUBJECT = List.of("@graph", "mainEntity");

  /** References could otherwise repeat one long name without end. */
  private static final int MAX_VALUES = 100;

  private static final int MAX_VALUE_LENGTH = 10_000;

  private final List<JsonNode> things = new ArrayList<>();
  private final Map<String, JsonNode> namedById = new HashMap<>();
  private final JsonNode article;
  private final JsonNode webPage;

  LinkedData(List<String> scripts) {
    Deque<JsonNode> pending = new ArrayDeque<>();
    scripts.forEach(script -> pending.add(LenientJson.read(script)));
    while (!pending.isEmpty()) {
      JsonNode node = pending.remove();
      if (node.isArray()) {
        node.forEach(pending::add);
      } else if (node.isObject()) {
        things.add(node);
        if (node.has("@id") && node.has("name")) {
          namedById.putIfAbsent(node.path("@id").asText(), node);
        }
        LEADS_TO_SUBJECT.forEach(property -> pending.add(node.path(property)));
      }
    }
    article = firstOfType("Article", "Posting", "Report", "Review");
    webPage = firstOfType("Page");
  }

  /** The values of a property of the article, then of its page. A thing stands for its name. */
  Stream<String> values(String property) {
    return Stream.of(article, webPage)
        .flatMap(thing -> items(thing.path(property)))
        .limit(MAX_VALUES)
        .map(this::text)
        .filter(value -> value.length() <= MAX_VALUE_LENGTH)
        .map(Texts::tidy)
        .filter(value -> !value.isEmpty());
  }

  /** Whether the page describes itself, or its subject, by a type with one of these endings. */
  boolean declares(String... endings) {
    return !firstOfType(endings).isMissingNode();
  }

  /** The text of the article as it is given, which may be HTML; empty if there is none. */
  String articleBody() {
    return article.path("articleBody").asText("");
  }

  /** The titles and texts of a live blog's entries, each of which may be HTML. */
  Stream<String> liveBlogEntries() {
    return items(firstOfType("LiveBlogPosting").path("liveBlogUpdate"))
        .flatMap(entry -> Stream.of(entry.path("headline"), entry.path("articleBody")))
        .map(value -> value.asText(""));
  }

  private JsonNode firstOfType(String... endings) {
    return things.stream()
        .filter(
            thing ->
                items(thing.path("@type"))
                    .anyMatch(type -> Stream.of(endings).anyMatch(type.asText()::endsWith)))
        .findFirst()
        .orElse(MissingNode.getInstance());
  }

  private String text(JsonNode value) {
    if (!value.isObject()) {
      return value.asText("");
    }
    JsonNode thing =
        value.has("name") ? value : namedById.getOrDefault(value.path("@id").asText(), value);
    return thing.path(thing.has("name") ? "name" : "@value").asText("");
  }

  private static Stream<JsonNode> items(JsonNode value) {
    return value.isArray() ? StreamSupport.stream(value.spliterator(), false) : Stream.of(value);
  }
}
