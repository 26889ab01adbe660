package dev.newsmill.nytcollector;

import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.settings.Layer;
import dev.newsmill.settings.Settings;
import dev.newsmill.testing.LocalSpark;
import dev.newsmill.testing.Screen;
import dev.newsmill.testing.Site;
import dev.newsmill.testing.TimesSite;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.appender.WriterAppender;
import org.apache.logging.log4j.core.config.LoggerConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest extends TimesCase {
  private static final String JANUARY = "2020-01-01T00:00:00Z";
  private static final Duration HOUR = Duration.ofHours(1);

  @Test
  void theLimitCountsForEachQueryAndARerunAddsOnlyNews() throws IOException {
    times
        .publish("art", 200, JANUARY, Duration.ofDays(1))
        .publish("sport", 40, JANUARY, Duration.ofDays(1));
    String[] options = {
      "--query", "art", "--query", "sport", "--query", "nothing", "--max-articles", "25"
    };
    assertThat(collect(options).err()).startsWith("Searching takes up to 9 calls");
    assertThat(
            out.articles().stream()
                .collect(Collectors.groupingBy(Article::section, Collectors.counting())))
        .isEqualTo(Map.of("Art", 25L, "Sport", 25L));
    times.publish("art", 2, "2020-12-01T00:00:00Z", HOUR);
    collect(options);
    assertThat(out.counts())
        .containsEntry("added", 2L)
        .containsEntry("articles", 52L)
        .containsEntry("calls", 3L);
  }

  @Test
  void aSearchThatWasCutOffEndsAtTheSameLimit() throws IOException {
    times.publish("art", 60, JANUARY, HOUR).allowCalls(2);
    collect("--query", "art", "--max-articles", "35");
    times.allowCalls(500);
    collect("--query", "art", "--max-articles", "35");
    assertThat(out.counts()).containsEntry("added", 15L).containsEntry("articles", 35L);
  }

  @Test
  void sendsTodaysFilterNamesWithTheUsersTextAsText() throws IOException {
    collect(
        "--query",
        "\"a b\" & c#=é",
        "--desk",
        "Metro",
        "--desk",
        "x\") OR (\\",
        "--from",
        "2020-03-01",
        "--until",
        "2020-04-01");
    Site.Hit hit = site.hits().get(0);
    assertThat(Stream.of("q", "fq", "begin_date", "end_date", "sort", "page").map(hit::parameter))
        .containsExactly(
            "\"a b\" & c#=é",
            "desk.contains:(\"Metro\", \"Metropolitan\", \"x\\\") OR (\\\\\")",
            "20200229",
            "20200331",
            "newest",
            "0");
    assertThat(out.succeeded()).isTrue();
  }

  @Test
  void daysAreThoseOfUtcWhateverTheApiMeans() throws IOException {
    times.publish("art", 96, JANUARY, HOUR);
    collect("--from", "2020-01-02", "--until", "2020-01-03");
    assertThat(out.articles())
        .map(Article::published)
        .hasSize(24)
        .startsWith(Instant.parse("2020-01-02T23:00:00Z"))
        .endsWith(Instant.parse("2020-01-02T00:00:00Z"));
  }

  @Test
  void splitsTheDatesPastAThousandHitsAndGoesOnAfterASpentQuota() throws IOException {
    times.publish("art", 1150, JANUARY, HOUR).allowCalls(60);
    Screen first = collect("--query", "art");
    assertThat(first.err())
        .contains("1,150 hits: 115 calls", "daily limit", "Run the same command tomorrow")
        .doesNotContain(TimesSite.KEY);
    assertThat(out.succeeded()).isTrue();
    Set<String> answered = new HashSet<>(site.asked("/").subList(0, 60));
    times.allowCalls(500);
    collect("--query", "art");
    assertThat(site.asked("/")).doesNotContainAnyElementsOf(answered).hasSizeLessThan(80);
    assertThat(out.urls()).hasSize(1150).doesNotHaveDuplicates();
    assertThat(out.parts()).hasSize(1);
  }

  @Test
  void aDayWithTooManyHitsIsReadFromBothEndsAndTheRestIsOwnedUpTo() throws IOException {
    times.publish("art", 2015, "2020-01-02T12:00:00Z", Duration.ofSeconds(1));
    assertThat(collect("--from", "2020-01-02T06:00:00Z", "--until", "2020-01-03").err())
        .contains("at least 15 are missing");
    assertThat(out.counts()).containsEntry("added", 2000L).containsEntry("beyond_reach", 15L);
  }

  @Test
  void keepsToItsOwnDailyLimitAcrossRunsAndCountsRetries() throws IOException {
    times.publish("art", 100, JANUARY, HOUR);
    AtomicInteger calls = new AtomicInteger();
    site.serve(hit -> calls.incrementAndGet() == 2 ? status(429) : null);
    collect("--query", "art", "--set", "calls-per-day=4", "--delay", "50ms");
    assertThat(site.shortestGap()).isGreaterThanOrEqualTo(Duration.ofMillis(50));
    assertThat(out.counts())
        .containsEntry("calls", 4L)
        .containsEntry("added", 30L)
        .containsEntry("stopped_at_daily_limit", 1L);
    assertThat(collect("--query", "art", "--set", "calls-per-day=4").err())
        .contains("daily limit of 4 calls");
    assertThat(site.hits()).isEmpty();
  }

  @Test
  void byDefaultThatIsFiveCallsAMinuteAndFiveHundredADay() {
    TimesSettings settings =
        TimesSettings.read(
            new Settings(
                NytCollector.NAME,
                List.of(Layer.parse(NytCollector.NAME, "nyt-collector.query = a", "test"))));
    assertThat(settings.apiDelay()).hasSeconds(12);
    assertThat(settings.callsPerDay()).isEqualTo(500);
  }

  @Test
  void theCallsOfAnEarlierDayDoNotCount() throws IOException {
    collect("--query", "art", "--set", "calls-per-day=1");
    Files.writeString(
        out.folder().resolve("_state/calls/000000000009.json"),
        "{\"key\": \"search\", \"value\": {\"last\": \"2020-01-01T23:59:00Z\", \"calls\": 1}}");
    collect("--query", "art", "--set", "calls-per-day=1");
    assertThat(site.hits()).hasSize(1);
  }

  @Test
  void aPageThatIsEmptyTooEarlyIsReportedAndLookedBehindNextTime() throws IOException {
    times.publish("art", 50, JANUARY, Duration.ofDays(1));
    site.serve(
        hit ->
            hit.number("page", 0) == 2
                ? okJson("{\"response\": {\"docs\": null, \"metadata\": {\"hits\": 50}}}")
                : null);
    assertThat(collect("--query", "art").err()).contains("held back at least 10 hits");
    assertThat(out.urls()).hasSize(40);
    site.mend();
    collect("--query", "art");
    assertThat(out.urls()).hasSize(50);
  }

  @Test
  void soIsAPageThatRepeatsTheOneBefore() throws IOException {
    times.publish("art", 50, JANUARY, Duration.ofDays(1));
    site.serve(
        hit ->
            times.answer(
                new Site.Hit(hit.url().replace("page=2", "page=1"), hit.nanos(), hit.request())));
    assertThat(collect("--query", "art").err()).contains("held back at least 10 hits");
    assertThat(out.urls()).hasSize(40);
    site.mend();
    collect("--query", "art");
    assertThat(out.urls()).hasSize(50);
  }

  @Test
  void aBadOrMissingKeyIsOneLineThatDoesNotShowIt() throws IOException {
    useKey(Map.of());
    assertThatThrownBy(() -> collect("--query", "art"))
        .hasMessageStartingWith("There is no API key.");
    assertThat(out.folder()).doesNotExist();
    useKey(Map.of("nyt-api-key", "wrong-secret"));
    assertThatThrownBy(() -> collect("--query", "art"))
        .isInstanceOf(UserError.class)
        .hasNoCause()
        .hasMessage(
            "The Times refused the API key (HTTP status 401: Invalid ApiKey ***). Check NYT_API_KEY, and that this API is enabled for the key at developer.nytimes.com.");
    assertThat(site.hits()).hasSize(1);
  }

  @Test
  void theKeyStaysOutOfEvenADebugLog() throws IOException {
    StringWriter log = new StringWriter();
    Appender appender = WriterAppender.newBuilder().setName("test").setTarget(log).build();
    LocalSpark.session();
    appender.start();
    LoggerConfig debug = new LoggerConfig("org.apache", Level.DEBUG, false);
    debug.addAppender(appender, null, null);
    LoggerContext logging = LoggerContext.getContext(false);
    logging.getConfiguration().addLogger(debug.getName(), debug);
    logging.updateLoggers();
    try {
      times.publish("art", 1, JANUARY, HOUR);
      collect("--query", "art", "--bodies");
    } finally {
      logging.getConfiguration().removeLogger(debug.getName());
      logging.updateLoggers();
    }
    assertThat(log.toString())
        .contains("Starting task")
        .doesNotContain(TimesSite.KEY.substring(0, 9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"response\": {\"items\": [], \"meta\": {\"hits\": 3}}}",
        "{\"response\": {\"docs\": [{\"name\": 1}]}}",
        "<html>Welcome",
        "{\"response\": {\"docs\": [",
        ""
      })
  void aReplyThatNoLongerParsesFailsTheRun(String reply) {
    site.serve(TimesSite.SEARCH, okJson(reply));
    assertThatThrownBy(() -> collect("--query", "art"))
        .isInstanceOf(UserError.class)
        .hasMessageStartingWith("Cannot read the Times's API.");
    assertThat(out.succeeded()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "--seed=1, Nothing was asked for",
    "--archive, Add --from",
    "--archive --query=a, cannot search",
    "--query=, One is empty",
    "--bodies, no articles whose bodies"
  })
  void aMistakeIsRefusedBeforeAnyRequest(String options, String cure) {
    assertThatThrownBy(() -> collect(options.split(" ", -1)))
        .isInstanceOf(UserError.class)
        .hasMessageContaining(cure);
    assertThat(site.hits()).isEmpty();
  }
}
