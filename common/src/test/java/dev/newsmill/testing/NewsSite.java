package dev.newsmill.testing;

import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.status;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** An invented outlet: a home page, an RSS feed with an ETag, and its stories. */
public final class NewsSite implements Site.Handler {
  public static final String FEED = "/all.rss";
  public static final String STORY = "/story/";

  private record Story(int number, String title, String text, Instant published) {}

  private final List<Story> stories = new CopyOnWriteArrayList<>();

  /** Adds stories an hour apart, numbered on from 1. The last one is an hour old. */
  public NewsSite publish(int count) {
    for (int left = count; left > 0; left--) {
      int number = stories.size() + 1;
      Instant time = Instant.now().truncatedTo(ChronoUnit.SECONDS).minus(Duration.ofHours(left));
      publish("Council approves plan " + number, text(number), time);
    }
    return this;
  }

  public NewsSite publish(String title, String text, Instant published) {
    stories.add(new Story(stories.size() + 1, title, text, published));
    return this;
  }

  public static String text(int number) {
    return "The council approved plan %s on Tuesday, after a debate that lasted most of the evening. Residents had asked for a new bridge, and work on it will begin in the spring."
        .formatted(number);
  }

  public static ResponseDefinitionBuilder page(String head, String title, String text) {
    return Site.html(
        "<html lang=en><head><title>%s</title>%s</head><body><nav><a href=/>Home</a></nav><article><h1>%s</h1><p>%s</p></article></body></html>"
            .formatted(title, head, title, text));
  }

  public static ResponseDefinitionBuilder rss(String... items) {
    return ok(
        "<rss version='2.0'><channel><title>News</title>%s</channel></rss>"
            .formatted(String.join("", items)));
  }

  /** An item with a title and a summary, both of which name its link. */
  public static String item(String link) {
    return "<item><title>About %1$s</title><link>%1$s</link><description>In short: %1$s</description></item>"
        .formatted(link);
  }

  @Override
  public ResponseDefinitionBuilder answer(Site.Hit hit) {
    if (hit.path().equals("/")) {
      return Site.html(
          "<link rel=alternate type=application/rss+xml href=%s><h1>News</h1>".formatted(FEED));
    }
    if (hit.path().equals(FEED)) {
      String etag = "\"" + stories.size() + "\"";
      // The server adds a suffix to the tag of what it compresses.
      return String.valueOf(hit.request().getHeader("If-None-Match"))
              .replace("--gzip", "")
              .equals(etag)
          ? status(304)
          : rss(stories.stream().map(NewsSite::item).toArray(String[]::new))
              .withHeader("ETag", etag);
    }
    return stories.stream()
        .filter(story -> hit.path().equals(STORY + story.number()))
        .map(story -> page("", story.title(), story.text()))
        .findFirst()
        .orElse(null);
  }

  private static String item(Story story) {
    return "<item><title>%s</title><link>%s</link><pubDate>%s</pubDate><description>Summary %s</description></item>"
        .formatted(
            story.title(),
            STORY + story.number(),
            DateTimeFormatter.RFC_1123_DATE_TIME.format(story.published().atOffset(ZoneOffset.UTC)),
            story.number());
  }
}
