package dev.newsmill.fbicrawler;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Json;
import dev.newsmill.http.BlockPages;
import dev.newsmill.http.Reason;
import dev.newsmill.http.Reply;
import dev.newsmill.http.WebUrls;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One reply of the Justice Department's API.
 *
 * @param size how many records a full page has
 * @param count how many the API has in all; 0 if it does not say
 */
record DojPage(int number, int size, int count, List<DojRecord> records) {
  /**
   * A record in its place.
   *
   * @param key differs for a record that the API lists twice on one page
   * @param fromEnd its place counted from the oldest, which new releases do not change
   */
  record Row(DojRecord record, String key, int fromEnd) {}

  static DojPage read(Reply reply, URI asked, BlockPages blockPages) throws IOException {
    JsonNode root = reply.json(blockPages, Json.MAPPER::readTree);
    if (root == null
        || !root.path("results").isArray()
        || root.at("/metadata/responseInfo/status").asInt(200) != 200) {
      throw reply.failure(Reason.UNREADABLE);
    }
    List<DojRecord> records = new ArrayList<>();
    root.get("results").forEach(record -> records.add(new DojRecord(record)));
    if (!records.isEmpty() && records.stream().noneMatch(DojRecord::hasContent)) {
      throw reply.failure(Reason.UNREADABLE);
    }
    JsonNode set = root.at("/metadata/resultset");
    int size = set.path("pagesize").asInt();
    return new DojPage(
        WebUrls.number(asked, "page").orElseThrow(),
        size > 0 ? size : WebUrls.number(asked, "pagesize").orElseThrow(),
        Math.max(0, set.path("count").asInt()),
        records);
  }

  /** How many the API has in all; 0 if it does not say. */
  int pages() {
    return Math.floorDiv(count - 1, size) + 1;
  }

  boolean isLast() {
    return count == 0 ? records.isEmpty() : number + 1 >= pages();
  }

  /** How many records it has fewer than the count promises. */
  int missingCount() {
    return Math.max(0, Math.min(size, count - number * size) - records.size());
  }

  boolean repeats(DojPage other) {
    return records.equals(other.records);
  }

  /** The time of all its records, if they share one. */
  Optional<Instant> onlyTime() {
    List<Instant> times =
        records.stream().flatMap(record -> record.published().stream()).distinct().toList();
    return times.size() == 1 ? Optional.of(times.get(0)) : Optional.empty();
  }

  List<Row> rows() {
    Map<String, Integer> listed = new HashMap<>();
    List<Row> rows = new ArrayList<>();
    for (DojRecord record : records) {
      String key = record.key() + " " + listed.merge(record.key(), 1, Integer::sum);
      rows.add(new Row(record, key, count - number * size - rows.size()));
    }
    return rows;
  }
}
