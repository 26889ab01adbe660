package dev.newsmill.testing;

import static com.github.tomakehurst.wiremock.client.WireMock.okJson;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import dev.newsmill.Json;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** An invented New York Times, whose API counts its days in New York. */
public final class TimesSite implements Site.Handler {
  public static final String KEY = "Zq7secret+Key/4242XyZ";
  public static final String SEARCH = "/svc/search/v2/articlesearch.json";
  public static final String ARCHIVE = "/svc/archive/v1/";
  public static final String STORY = "/2020/story-";

  private static final ZoneId NEW_YORK = ZoneId.of("America/New_York");

  private record Story(int number, String subject, Instant published) {
    LocalDate day() {
      return LocalDate.ofInstant(published, NEW_YORK);
    }

    Map<String, Object> doc() {
      return Map.of(
          "web_url",
          "https://www.nytimes.com" + STORY + number,
          "headline",
          Map.of("main", "News of " + subject + ", part " + number),
          "abstract",
          "What happened in " + subject + " this week.",
          "pub_date",
          published.toString(),
          "section_name",
          StringUtils.capitalize(subject),
          "news_desk",
          number % 2 == 0 ? "Metro" : "National Desk");
    }
  }

  private final List<Story> stories = new CopyOnWriteArrayList<>();
  private final AtomicInteger callsLeft = new AtomicInteger(Integer.MAX_VALUE);

  /** Adds stories that a search for {@code subject} finds, numbered on from 1. */
  public TimesSite publish(String subject, int count, String first, Duration between) {
    int before = stories.size();
    stories.addAll(
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    new Story(
                        before + i + 1,
                        subject,
                        Instant.parse(first).plus(between.multipliedBy(i))))
            .toList());
    return this;
  }

  public void allowCalls(int calls) {
    callsLeft.set(calls);
  }

  public static String text(int number) {
    return "The council met on Tuesday to debate the budget, in the words of story " + number + ".";
  }

  @Override
  public ResponseDefinitionBuilder answer(Site.Hit hit) {
    if (hit.path().startsWith(STORY)) {
      return Site.html(
          "<html lang=en><h1>On the page</h1><section name=articleBody><p>"
              + text(Integer.parseInt(hit.path().substring(STORY.length()))));
    }
    if (!hit.path().startsWith("/svc/")) {
      return null;
    }
    String key = hit.parameter("api-key");
    if (!key.equals(KEY)) {
      return fault(401, "Invalid ApiKey " + key);
    }
    if (callsLeft.getAndDecrement() <= 0) {
      return fault(429, "Rate limit quota violation. Quota limit exceeded. Identifier : " + key);
    }
    return hit.path().equals(SEARCH) ? search(hit) : archive(hit.path());
  }

  private ResponseDefinitionBuilder search(Site.Hit hit) {
    int page = hit.number("page", 0);
    Comparator<Story> oldestFirst = Comparator.comparing(Story::published);
    List<Story> found =
        stories.stream()
            .filter(story -> story.subject().contains(hit.parameter("q")))
            .filter(
                story ->
                    number(story.day()) >= hit.number("begin_date", 0)
                        && number(story.day()) <= hit.number("end_date", 99_999_999))
            .sorted(hit.parameter("sort").equals("oldest") ? oldestFirst : oldestFirst.reversed())
            .toList();
    Map<String, Object> response = new HashMap<>();
    response.put(
        "docs",
        found.isEmpty()
            ? null
            : found.stream().skip(10L * page).limit(10).map(Story::doc).toList());
    response.put("metadata", Map.of("hits", Math.min(found.size(), 10_000)));
    return page >= 100
        ? fault(400, "page is too high")
        : okJson(Json.of(Map.of("response", response)));
  }

  /** Lists each story twice. */
  private ResponseDefinitionBuilder archive(String path) {
    List<Map<String, Object>> docs =
        stories.stream()
            .filter(
                story ->
                    path.equals(
                        ARCHIVE
                            + story.day().getYear()
                            + "/"
                            + story.day().getMonthValue()
                            + ".json"))
            .flatMap(story -> Stream.of(story.doc(), story.doc()))
            .toList();
    return okJson(
        Json.of(Map.of("response", Map.of("docs", docs, "meta", Map.of("hits", docs.size())))));
  }

  private static int number(LocalDate day) {
    return day.getYear() * 10_000 + day.getMonthValue() * 100 + day.getDayOfMonth();
  }

  private static ResponseDefinitionBuilder fault(int status, String text) {
    return okJson(Json.of(Map.of("fault", Map.of("faultstring", text)))).withStatus(status);
  }
}
