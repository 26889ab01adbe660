package dev.newsmill.feedcollector.listing;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Json;
import dev.newsmill.http.WebUrls;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** JSON Feed, versions 1 and 1.1. */
final class JsonFeed {
  private JsonFeed() {}

  /** Empty if the text is other JSON, or none. */
  static Optional<Listing> parse(String json, URI url, String outlet) {
    JsonNode feed;
    try {
      feed =
          Json.MAPPER
              .reader()
              .withFeatures(
                  JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS,
                  JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER,
                  JsonReadFeature.ALLOW_TRAILING_COMMA)
              .readTree(json);
    } catch (JsonProcessingException e) {
      return Optional.empty();
    }
    if (!feed.path("items").isArray()) {
      return Optional.empty();
    }
    List<Entries.Fields> items = new ArrayList<>();
    feed.get("items").forEach(item -> items.add(fields(item, feed, url)));
    return Optional.of(Entries.feed(outlet, items, false));
  }

  private static Entries.Fields fields(JsonNode item, JsonNode feed, URI base) {
    String link = text(item, "url");
    List<String> authors = authors(item);
    return new Entries.Fields(
        text(item, "id"),
        link.isEmpty() ? text(item, "id") : WebUrls.resolve(base, link),
        text(item, "title"),
        Stream.of(text(item, "date_published"), text(item, "date_modified")),
        item.path("tags").path(0).asText(""),
        authors.isEmpty() ? authors(feed) : authors,
        text(item, "summary"),
        StringUtils.defaultIfEmpty(text(item, "content_html"), text(item, "content_text")));
  }

  private static List<String> authors(JsonNode holder) {
    return holder.path(holder.has("authors") ? "authors" : "author").findValuesAsText("name");
  }

  private static String text(JsonNode item, String name) {
    return item.path(name).asText("").strip();
  }
}
