package dev.newsmill.nytcollector;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.articles.Article;
import dev.newsmill.testing.Released;
import dev.newsmill.testing.Screen;
import dev.newsmill.testing.TimesSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Goes on from a store that the first release left. Its runs had the options of the tests below:
 * two ended at a spent quota, and the last was killed while it fetched bodies.
 */
class ReleasedStoreTest extends TimesCase {
  private static final Duration DAY = Duration.ofDays(1);

  private List<String> stored;

  @BeforeEach
  void copyStore() throws IOException {
    Released.FIRST.copyOutput(NytCollector.NAME, out.folder());
    stored = out.urls();
    times
        .publish("courts", 5, "2020-01-05T12:00:00Z", DAY.multipliedBy(10))
        .publish("art", 3, "2019-06-01T12:00:00Z", DAY.multipliedBy(10))
        .publish("tennis", 40, "2021-03-01T12:00:00Z", DAY);
  }

  /** A bookmark's key holds the base URL, so that must be the sample's on any port. */
  private Screen resume(String options) throws IOException {
    Screen screen =
        collect(
            ArrayUtils.addAll(
                options.split(" ", -1),
                "--base-url",
                Released.BASE_URL,
                "--set",
                "proxy=" + site.url()));
    assertThat(out.succeeded()).isTrue();
    assertThat(out.urls()).containsAll(stored).doesNotHaveDuplicates();
    return screen;
  }

  @Test
  void everyStoredFieldIsRead() throws IOException {
    out.assertReadsWhole(NytCollector.NAME, "searches", SearchBookmark.class);
    out.assertReadsWhole(NytCollector.NAME, "months", ArchiveCollector.Done.class);
    out.assertReadsWhole(NytCollector.NAME, "calls", DailyQuota.Use.class);
  }

  @Test
  void aSearchGoesOnAtItsPageAndEndsAtItsLimit() throws IOException {
    resume("--query tennis --desk Metro --from 2021-01-01 --until 2022-01-01 --max-articles 25");

    assertThat(site.asked(TimesSite.SEARCH))
        .singleElement()
        .asString()
        .contains("begin_date=20201231&end_date=20211231&page=2");
    assertThat(out.counts()).containsEntry("added", 5L).containsEntry("articles", 31L);
  }

  @Test
  void aFinishedSearchLooksOnlyForNews() throws IOException {
    resume("--query art --max-articles 10");

    assertThat(site.asked(TimesSite.SEARCH))
        .singleElement()
        .asString()
        .contains("begin_date=20190619");
    assertThat(out.counts()).containsEntry("added", 0L);
  }

  @Test
  void aSearchForADeskIsMadeOnceMoreForItsOlderNames() throws IOException {
    String options =
        "--query tennis --desk Metro --from 2021-01-01 --until 2022-01-01 --max-articles 25";
    resume(options);
    resume(options);
    assertThat(site.asked(TimesSite.SEARCH))
        .hasSize(3)
        .allMatch(url -> url.contains("begin_date=20201231"));
    resume(options);
    assertThat(site.asked(TimesSite.SEARCH))
        .singleElement()
        .asString()
        .contains("begin_date=20210407");
  }

  @Test
  void finishedMonthsAreAskedForOnceMoreSinceTheyMayHaveComeInPart() throws IOException {
    String june = "--archive --from 2019-06-01 --until 2019-07-01 --max-articles 10";
    assertThat(resume(june).err()).contains("1 month which an earlier newsmill took");
    assertThat(out.counts()).containsEntry("added", 0L).containsEntry("calls", 1L);
    resume(june);
    assertThat(site.hits()).isEmpty();

    times.publish("late", 4, "2020-01-20T12:00:00Z", DAY);
    resume("--archive --from 2020-01-01 --until 2020-03-01");
    assertThat(out.counts()).containsEntry("added", 4L + 2L);
    resume("--archive --from 2020-01-01 --until 2020-03-01");
    assertThat(site.hits()).isEmpty();
  }

  @Test
  void theStoredCallsCountOnTheirDay() throws IOException {
    for (Path file : Released.list(out.folder().resolve("_state/calls"))) {
      Files.writeString(
          file, Files.readString(file).replaceAll("\\d{4}-[^\"]+Z", Instant.now().toString()));
    }

    assertThat(resume("--query tennis --set calls-per-day=7").err()).contains("limit of 7 calls");
    assertThat(site.hits()).hasSize(1);
    resume("--archive --from 2020-01-01 --until 2020-03-01 --set calls-per-day=5");
    assertThat(site.hits()).isEmpty();
  }

  @Test
  void bodiesThatWaitedInTheJournalAreKeptAndTheFailedOneIsRetried() throws IOException {
    useKey(Map.of());
    resume("--bodies --from 2020-01-01 --until 2020-02-01");

    assertThat(site.asked(TimesSite.STORY)).containsExactly(TimesSite.STORY + 2);
    assertThat(out.counts()).containsEntry("retried", 1L).containsEntry("failures", 0L);
    assertThat(out.articles())
        .filteredOn(article -> article.body() != null)
        .map(Article::body)
        .containsExactly(TimesSite.text(1), TimesSite.text(2), TimesSite.text(3));
  }
}
