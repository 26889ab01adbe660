package dev.newsmill.extract;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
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
  private final PageIdentity page;
  private final JsonNode article;
  private final JsonNode webPage;

  LinkedData(List<String> scripts, PageIdentity page) {
    this.page = page;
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
    article = subject("Article", "Posting", "Report", "Review");
    webPage = subject("Page");
  }

  /** The values of a property of the article, then of its page. A thing stands for its name. */
  Stream<String> values(String property) {
    return texts(nodes(property));
  }

  /** Those of the {@link #values} that are the names of organisations. */
  Stream<String> organisations(String property) {
    return texts(nodes(property).filter(value -> isOfType(named(value), "Organization")));
  }

  /** Without the person who publishes a blog, and is its author too. */
  Stream<String> publishers() {
    return texts(nodes("publisher").filter(value -> !isOfType(named(value), "Person")));
  }

  boolean isNews() {
    return isOfType(article, "NewsArticle", "LiveBlogPosting");
  }

  /** Whether the page describes itself, or its subject, by a type with one of these endings. */
  boolean declares(String... endings) {
    return things.stream().anyMatch(thing -> isOfType(thing, endings));
  }

  /** The text of the article as it is given, which may be HTML; empty if there is none. */
  String articleBody() {
    return article.path("articleBody").asText("");
  }

  /** The titles and texts of a live blog's entries, each of which may be HTML. */
  Stream<String> liveBlogEntries() {
    return items(subject("LiveBlogPosting").path("liveBlogUpdate"))
        .flatMap(entry -> Stream.of(entry.path("headline"), entry.path("articleBody")))
        .map(value -> value.asText(""));
  }

  /** Teasers are described too, so one that has the page's address comes first. */
  private JsonNode subject(String... endings) {
    return things.stream()
        .filter(thing -> isOfType(thing, endings) && !isTeaser(thing))
        .min(Comparator.comparing(this::isElsewhere))
        .orElse(MissingNode.getInstance());
  }

  /** Another address alone proves nothing, since stories are moved and syndicated. */
  private boolean isTeaser(JsonNode thing) {
    return isElsewhere(thing) && page.hasOtherTitleThan(text(thing.path("headline")));
  }

  private boolean isElsewhere(JsonNode thing) {
    JsonNode home = thing.path("mainEntityOfPage");
    List<String> addresses =
        Stream.of(thing.path("url"), home, home.path("@id"))
            .map(address -> address.asText(""))
            .filter(address -> address.startsWith("http") || address.startsWith("/"))
            .toList();
    return !addresses.isEmpty() && addresses.stream().noneMatch(page::isAt);
  }

  private static boolean isOfType(JsonNode thing, String... endings) {
    return items(thing.path("@type"))
        .limit(MAX_VALUES)
        .anyMatch(type -> Stream.of(endings).anyMatch(type.asText()::endsWith));
  }

  private Stream<JsonNode> nodes(String property) {
    return Stream.of(article, webPage)
        .flatMap(thing -> items(thing.path(property)))
        .limit(MAX_VALUES);
  }

  private Stream<String> texts(Stream<JsonNode> values) {
    return values
        .map(this::text)
        .filter(value -> value.length() <= MAX_VALUE_LENGTH)
        .map(TextUtils::tidy)
        .filter(value -> !value.isEmpty());
  }

  private JsonNode named(JsonNode value) {
    return value.has("name") ? value : namedById.getOrDefault(value.path("@id").asText(), value);
  }

  private String text(JsonNode value) {
    if (!value.isObject()) {
      return value.asText("");
    }
    JsonNode thing = named(value);
    return thing.path(thing.has("name") ? "name" : "@value").asText("");
  }

  private static Stream<JsonNode> items(JsonNode value) {
    return value.isArray() ? StreamSupport.stream(value.spliterator(), false) : Stream.of(value);
  }
}
