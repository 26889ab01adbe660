package dev.newsmill.nytcollector;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Json;
import dev.newsmill.articles.Article;
import dev.newsmill.collect.Counts;
import dev.newsmill.collect.Intake;
import dev.newsmill.http.BlockPages;
import dev.newsmill.http.Reason;
import dev.newsmill.http.Reply;
import dev.newsmill.settings.DateRange;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A reply of either API, from before or after April 2025.
 *
 * @param hits how many articles match in all, or {@link #UNKNOWN}
 * @param unreadable how many docs had nothing to know them by
 */
record ApiResponse(List<Doc> docs, long hits, int unreadable) {
  static final long UNKNOWN = -1;

  /**
   * An article, and the desk that the table has no column for.
   *
   * @param key tells hits apart: the API counts an article once for each of its ids
   */
  record Doc(Article article, String desk, String key) {}

  /** Holds one doc's JSON at a time: most of a month's 20 MB is pictures and keywords. */
  static ApiResponse read(Reply reply, BlockPages blockPages) throws IOException {
    ApiResponse response =
        reply
            .json(
                blockPages,
                parser -> {
                  ApiResponse found = null;
                  if (parser.nextToken() == JsonToken.START_OBJECT) {
                    while (parser.nextToken() == JsonToken.FIELD_NAME) {
                      String name = parser.currentName();
                      if (parser.nextToken() == JsonToken.START_OBJECT && name.equals("response")) {
                        found = response(parser);
                      } else {
                        parser.skipChildren();
                      }
                    }
                  }
                  return Optional.ofNullable(found);
                })
            .orElseThrow(() -> reply.failure(Reason.UNREADABLE));
    if (response.docs.isEmpty() && response.unreadable > 0) {
      throw reply.failure(Reason.UNREADABLE);
    }
    return response;
  }

  boolean isEmpty() {
    return docs.isEmpty() && unreadable == 0;
  }

  /** How many of its hits a reply lacks that should hold them all. */
  long missingHits() {
    return Math.max(0, hits - docs.size() - unreadable);
  }

  /** The number of docs of each desk. */
  Map<String, Long> desks() {
    return docs.stream()
        .collect(Collectors.groupingBy(Doc::desk, TreeMap::new, Collectors.counting()));
  }

  Stream<Instant> dates() {
    return docs.stream().map(doc -> doc.article().published()).filter(Objects::nonNull);
  }

  /** Offers the docs that lie within the dates and, if any are named, come from the desks. */
  void offerTo(Intake intake, DateRange dates, DeskFilter desks) throws IOException {
    for (int i = 0; i < unreadable; i++) {
      intake.leaveOut(Counts.UNREADABLE_RECORDS);
    }
    for (Doc doc : docs) {
      Instant published = doc.article().published();
      if (published != null && !dates.contains(published)) {
        intake.leaveOut(Counts.OUTSIDE_DATES);
      } else if (!desks.keeps(doc.desk())) {
        intake.leaveOut("other_desks");
      } else {
        intake.offer(doc.article());
      }
    }
  }

  /** Null unless it has docs, or says that there are none. */
  private static @Nullable ApiResponse response(JsonParser parser) throws IOException {
    List<Doc> docs = new ArrayList<>();
    long hits = UNKNOWN;
    int unreadable = 0;
    boolean hasDocs = false;
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      JsonToken value = parser.nextToken();
      if (name.equals("docs") && value == JsonToken.START_ARRAY) {
        hasDocs = true;
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          Optional<Doc> doc = DocParser.read(tree(parser));
          doc.ifPresent(docs::add);
          unreadable += doc.isPresent() ? 0 : 1;
        }
      } else if (name.equals("meta") || name.equals("metadata")) {
        hits = tree(parser).path("hits").asLong(UNKNOWN);
      } else {
        hasDocs |= name.equals("docs") && value == JsonToken.VALUE_NULL;
        parser.skipChildren();
      }
    }
    return hasDocs || hits == 0 ? new ApiResponse(docs, hits, unreadable) : null;
  }

  private static JsonNode tree(JsonParser parser) throws IOException {
    return Json.MAPPER.readTree(parser);
  }
}
