package dev.newsmill.fbicrawler;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Digests;
import dev.newsmill.articles.Article;
import dev.newsmill.collect.Counts;
import dev.newsmill.collect.page.Layout;
import dev.newsmill.collect.page.PageDates;
import dev.newsmill.http.WebUrls;
import dev.newsmill.settings.DateRange;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * One press release as the Justice Department's API gives it. Any field may be "" in place of null.
 */
record DojRecord(JsonNode json) {
  private static final Pattern SECONDS = Pattern.compile("(?:<time[^>]*>)?(\\d{1,11})(?:</time>)?");

  Entry entry(DojFilter filter, DateRange dates) {
    Instant published = published().orElse(null);
    String url = text("url").isEmpty() ? "" : WebUrls.resolve(DojApi.ENDPOINT, text("url"));
    if (url.isEmpty() && text("uuid").isEmpty()) {
      return new Entry.Unwanted(Digests.id(json.toString()), published, Counts.UNREADABLE_RECORDS);
    }
    String id = WebUrls.id(url.isEmpty() ? text("uuid") : url);
    if (published != null && !dates.contains(published)) {
      return new Entry.Unwanted(id, published, Counts.OUTSIDE_DATES);
    }
    if (!filter.keepsTopics(topics())) {
      return new Entry.Unwanted(id, published, "other_topics");
    }
    Article article =
        new Article(
            id,
            "doj",
            StringUtils.defaultIfEmpty(url, null),
            title(),
            published,
            office(),
            List.of(),
            plain("teaser"),
            plain("body"),
            null,
            Instant.now().truncatedTo(ChronoUnit.SECONDS));
    Stream<String> texts =
        Stream.concat(
            names("component").stream(),
            Stream.of(article.title(), article.summary(), article.body()));
    return filter.keepsText(texts.filter(Objects::nonNull))
        ? new Entry.Whole(article)
        : new Entry.Unwanted(id, published, "without_fbi");
  }

  Optional<Instant> published() {
    return time("date").or(() -> time("created"));
  }

  /** Tells the API's records apart, two of which may share an address. */
  String key() {
    return text("uuid") + " " + text("url");
  }

  List<String> topics() {
    return names("topic");
  }

  boolean hasContent() {
    return json.has("title") && json.has("body");
  }

  private @Nullable String title() {
    return StringUtils.stripToNull(
        StringUtils.normalizeSpace(Parser.unescapeEntities(text("title"), true)));
  }

  // The FBI or a division is often named beside the office that prosecutes.
  private @Nullable String office() {
    return names("component").stream()
        .min(
            Comparator.comparing((String name) -> !name.startsWith("USAO"))
                .thenComparing(name -> name.contains("FBI")))
        .orElse(null);
  }

  private Optional<Instant> time(String field) {
    Matcher seconds = SECONDS.matcher(text(field));
    return seconds.matches()
        ? Optional.of(Instant.ofEpochSecond(Long.parseLong(seconds.group(1))))
        : PageDates.parse(text(field));
  }

  private List<String> names(String field) {
    return json.path(field).findValues("name").stream()
        .map(name -> name.asText(""))
        .map(name -> Parser.unescapeEntities(name, true).strip())
        .filter(name -> !name.isEmpty())
        .toList();
  }

  private @Nullable String plain(String field) {
    return Layout.textOf(Jsoup.parseBodyFragment(text(field)).body());
  }

  private String text(String field) {
    return json.path(field).asText("").strip();
  }
}
