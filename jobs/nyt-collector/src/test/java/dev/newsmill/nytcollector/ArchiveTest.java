package dev.newsmill.nytcollector;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.testing.Site;
import dev.newsmill.testing.TimesSite;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ArchiveTest extends TimesCase {
  @Test
  void takesWholeMonthsWithoutTheirDuplicatesAndAsksAgainOnlyForAnEmptyOne() throws IOException {
    // August in New York, to its last hour.
    times.publish("art", 31 * 24, "2020-08-01T04:00:00Z", Duration.ofHours(1));
    assertThat(collect("--archive", "--from", "2020-07-01", "--until", "2020-09-01").err())
        .contains("2 months takes 2 calls", "no articles for 2020-07");
    assertThat(out.counts())
        .containsEntry("added", 744L)
        .containsEntry("repeated", 744L)
        .containsEntry("empty_months", 1L);
    collect("--archive", "--from", "2020-07-01", "--until", "2020-09-01");
    assertThat(site.hits()).map(Site.Hit::path).containsExactly(TimesSite.ARCHIVE + "2020/7.json");
  }

  @Test
  void datesWithinAMonthAndDesksCutItWithoutHidingTheRestFromLaterRuns() throws IOException {
    times.publish("art", 30, "2020-08-01T12:00:00Z", Duration.ofDays(1));
    collect("--archive", "--from", "2020-08-11", "--until", "2020-08-21", "--desk", "national");
    assertThat(out.counts())
        .containsEntry("added", 5L)
        .containsEntry("other_desks", 10L)
        .containsEntry("outside_dates", 40L);
    collect("--archive", "--from", "2020-08-01", "--until", "2020-09-01");
    assertThat(out.urls()).hasSize(30).doesNotHaveDuplicates();
  }

  @Test
  void goesOnAfterASpentQuotaToTheSameLimit() throws IOException {
    times.publish("art", 120, "2020-01-01T12:00:00Z", Duration.ofDays(1)).allowCalls(1);
    collect("--archive", "--from", "2020-01-01", "--max-articles", "70");
    times.allowCalls(500);
    collect("--archive", "--from", "2020-01-01", "--max-articles", "70");
    assertThat(site.hits()).hasSize(2);
    assertThat(out.urls()).hasSize(70).doesNotHaveDuplicates();
  }
}
