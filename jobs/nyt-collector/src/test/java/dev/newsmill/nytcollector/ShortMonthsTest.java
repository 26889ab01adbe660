package dev.newsmill.nytcollector;

import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.testing.Site;
import dev.newsmill.testing.TimesSite;
import java.io.IOException;
import java.time.Duration;
import java.time.YearMonth;
import java.time.ZoneOffset;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ShortMonthsTest extends TimesCase {
  private static final String JANUARY = TimesSite.ARCHIVE + "2020/1.json";
  private static final String[] TWO_MONTHS = {
    "--archive", "--from", "2020-01-01", "--until", "2020-03-01"
  };

  @BeforeEach
  void publish() {
    times.publish("art", 60, "2020-01-01T12:00:00Z", Duration.ofDays(1));
  }

  private void serveOneOfJanuary() {
    site.serve(
        JANUARY,
        okJson(
            "{\"response\": {\"docs\": [{\"web_url\": \"/2020/story-1\"}], \"meta\": {\"hits\": 31}}}"));
  }

  @Test
  void aMonthThatCameInPartIsAskedForUntilItIsWhole() throws IOException {
    serveOneOfJanuary();
    assertThat(collect(TWO_MONTHS).err())
        .contains("only 1 of the 31 articles that it counts in 2020-01");
    assertThat(out.counts()).containsEntry("short_months", 1L).containsEntry("added", 30L);
    site.mend();
    collect(TWO_MONTHS);
    assertThat(site.hits()).map(Site.Hit::path).containsExactly(JANUARY);
    assertThat(out.urls()).hasSize(60).doesNotHaveDuplicates();
    collect(TWO_MONTHS);
    assertThat(site.hits()).isEmpty();
  }

  @Test
  void whatItLacksKeepsItsPlacesUnderALimit() throws IOException {
    String[] options = ArrayUtils.addAll(TWO_MONTHS, "--max-articles", "40");
    serveOneOfJanuary();
    collect(options);
    site.mend();
    collect(options);
    assertThat(out.urls()).hasSize(40);
  }

  @Test
  void itDoesNotUseUpTheCallsOfTheOthers() throws IOException {
    serveOneOfJanuary();
    collect(ArrayUtils.addAll(TWO_MONTHS, "--set", "calls-per-day=1"));
    collect(ArrayUtils.addAll(TWO_MONTHS, "--set", "calls-per-day=2"));
    assertThat(out.urls()).hasSize(1 + 29);
  }

  @Test
  void lastMonthIsAskedForAgainThoughItsCountWasMet() throws IOException {
    YearMonth now = YearMonth.now(ZoneOffset.UTC);
    YearMonth last = now.minusMonths(1);
    String[] options = {"--archive", "--from", last + "-01", "--until", now + "-01"};
    times.publish("news", 2, last + "-02T12:00:00Z", Duration.ofDays(1));
    collect(options);
    times.publish("news", 3, last + "-12T12:00:00Z", Duration.ofDays(1));
    collect(options);
    assertThat(out.urls()).hasSize(5);
  }

  @Test
  void aMonthThatFailsIsNamedAndHoldsUpNoOther() throws IOException {
    site.serve(
        JANUARY,
        status(500),
        status(500),
        status(500),
        okJson("{\"response\": {\"docs\": [], \"meta\": {\"hits\": 31}}}"));
    assertThatThrownBy(() -> collect(TWO_MONTHS))
        .hasMessageContainingAll("status 500", "the month 2020-01");
    assertThat(out.urls()).hasSize(29);
    assertThatThrownBy(() -> collect(TWO_MONTHS))
        .hasMessageContainingAll("sent none", "the month 2020-01");
    site.mend();
    collect(TWO_MONTHS);
    assertThat(out.urls()).hasSize(60);
  }
}
