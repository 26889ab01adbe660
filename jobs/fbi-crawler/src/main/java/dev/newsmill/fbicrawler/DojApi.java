package dev.newsmill.fbicrawler;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Json;
import dev.newsmill.UserError;
import dev.newsmill.collect.CollectorSettings;
import dev.newsmill.http.FetchFailure;
import dev.newsmill.http.Fetcher;
import dev.newsmill.http.Reason;
import dev.newsmill.http.Reply;
import dev.newsmill.http.Terms;
import dev.newsmill.http.WebUrls;
import dev.newsmill.settings.Spelling;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.lang3.StringUtils;

/** The Justice Department's press releases, newest first. */
final class DojApi implements Listing {
  static final URI ENDPOINT =
      URI.create(
          "https://www.justice.gov/api/v1/press_releases.json?pagesize=50&sort=date&direction=DESC");

  private final Fetcher fetcher;
  private final CollectorSettings settings;
  private final DojFilter filter;
  private final Set<String> topicsSeen = new TreeSet<>();
  private boolean endedEarly;

  /** {@code pages} is how many the API has in all, if it says. */
  private record Answer(List<DojRecord> records, OptionalInt pages) {}

  DojApi(Fetcher fetcher, CollectorSettings settings, DojFilter filter) {
    this.fetcher = fetcher;
    this.settings = settings;
    this.filter = filter;
  }

  /** Finds --until by halving, which spares a walk through thousands of later pages. */
  @Override
  public URI start() throws IOException {
    if (settings.dates().until().isAfter(Instant.now().minus(Duration.ofDays(7)))) {
      return page(0);
    }
    Answer first = ask(page(0));
    int tooLate = 0;
    int high = isAllTooLate(first) ? first.pages().orElse(0) : 0;
    while (high - tooLate > 1) {
      int middle = (tooLate + high) >>> 1;
      if (isAllTooLate(ask(page(middle)))) {
        tooLate = middle;
      } else {
        high = middle;
      }
    }
    return page(tooLate);
  }

  @Override
  public List<Page> read(URI url, int most) throws IOException {
    Answer answer = ask(url);
    int next = WebUrls.number(url, "page").orElseThrow() + 1;
    answer.records().forEach(record -> topicsSeen.addAll(record.topics()));
    endedEarly = answer.records().isEmpty() && next <= answer.pages().orElse(0);
    boolean last = answer.records().isEmpty() || next >= answer.pages().orElse(Integer.MAX_VALUE);
    List<Entry> entries =
        answer.records().stream().map(record -> record.entry(filter, settings.dates())).toList();
    return List.of(new Page(url, entries, last ? null : page(next), endedEarly));
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>(unknownTopics());
    if (endedEarly) {
      warnings.add(
          "The API ended before the count of releases that it gave. The next run reads all of it again.");
    }
    return warnings;
  }

  private List<String> unknownTopics() {
    List<String> known = topicsSeen.stream().map(DojFilter::fold).toList();
    return filter.topics().stream()
        .filter(topic -> !known.isEmpty() && !known.contains(DojFilter.fold(topic)))
        .map(
            topic ->
                "No release that this run read has the topic %s. %s"
                    .formatted(
                        topic,
                        Spelling.closest(DojFilter.fold(topic), known)
                            .map(name -> "Did you mean " + name + "?")
                            .orElse(
                                "They have: "
                                    + StringUtils.abbreviate(String.join("; ", topicsSeen), 600))))
        .toList();
  }

  private boolean isAllTooLate(Answer answer) {
    List<Instant> dates =
        answer.records().stream().flatMap(record -> record.published().stream()).toList();
    return !dates.isEmpty()
        && dates.stream().noneMatch(date -> date.isBefore(settings.dates().until()));
  }

  private Answer ask(URI url) throws IOException {
    try {
      return fetcher.call(
          url, new Terms(settings.http().delay(), settings.replyBytes()), this::parse);
    } catch (FetchFailure failure) {
      throw new UserError(
          "Cannot read the Justice Department's API. %s %s"
              .formatted(
                  failure.getMessage(),
                  failure.cure("If it has changed, use --source fbi with a feed as --listing.")));
    }
  }

  private Answer parse(Reply reply) throws IOException {
    JsonNode root = reply.json(settings.http().blockPages(), Json.MAPPER::readTree);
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
    int count = set.path("count").asInt();
    int size = set.path("pagesize").asInt();
    return new Answer(
        records,
        count > 0 && size > 0 ? OptionalInt.of((count - 1) / size + 1) : OptionalInt.empty());
  }

  private static URI page(int number) {
    return WebUrls.with(ENDPOINT, "page", number);
  }
}
