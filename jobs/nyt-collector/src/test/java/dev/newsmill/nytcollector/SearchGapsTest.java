package dev.newsmill.nytcollector;

import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.UserError;
import dev.newsmill.testing.Site;
import dev.newsmill.testing.TimesSite;
import java.io.IOException;
import java.time.Duration;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchGapsTest extends TimesCase {
  private static final Duration DAY = Duration.ofDays(1);
  private static final String[] BOTH = {"--query", "art", "--query", "sport"};

  @BeforeEach
  void publish() {
    times
        .publish("art", 100, "2020-01-01T12:00:00Z", DAY)
        .publish("sport", 20, "2020-01-01T12:00:00Z", DAY);
  }

  private void breakPage(int page, int status) {
    site.serve(
        hit ->
            hit.parameter("q").equals("art") && hit.number("page", 0) == page
                ? okJson("{\"message\": \"no\"}").withStatus(status)
                : null);
  }

  @ParameterizedTest
  @CsvSource({"0, 500", "1, 403", "4, 200", "9, 400"})
  void aPageThatFailsIsNamedAndFetchedLaterWhereverItHasMoved(int page, int status)
      throws IOException {
    breakPage(page, status);
    assertThatThrownBy(() -> collect(BOTH))
        .isInstanceOf(UserError.class)
        .hasMessageContainingAll("status " + status, "page " + page + " (hits", "the query art");
    assertThat(out.succeeded()).isFalse();
    assertThat(out.counts()).containsEntry("added", 110L).containsEntry("unread_pages", 1L);

    site.mend();
    times.publish("art", 15, "2020-06-01T12:00:00Z", DAY);
    assertThat(collect(BOTH).err()).doesNotContain("incomplete");
    assertThat(out.urls()).hasSize(135).doesNotHaveDuplicates();
    assertThat(out.counts().get("calls")).isLessThanOrEqualTo(7);
    collect(BOTH);
    assertThat(site.hits()).hasSize(2);
  }

  @Test
  void aRecordThatBreaksEveryPageItIsOnFailsEveryRunButHoldsUpNoNews() throws IOException {
    site.serve(
        hit -> times.answer(hit).build().getBody().contains("art, part 55\"") ? status(500) : null);
    for (int run = 0; run < 4; run++) {
      times.publish("art", 1, "2020-06-0" + (run + 1) + "T12:00:00Z", DAY);
      assertThatThrownBy(() -> collect(BOTH)).hasMessageContaining("the query art");
      assertThat(out.urls()).contains("https://www.nytimes.com" + TimesSite.STORY + (121 + run));
    }
    assertThat(out.urls()).hasSizeBetween(114, 123);
    assertThat(site.hits()).hasSizeLessThan(10);
  }

  @Test
  void aGapOutlivesASpentQuota() throws IOException {
    breakPage(1, 500);
    times.allowCalls(3);
    assertThatThrownBy(() -> collect("--query", "art")).hasMessageContaining("page 1");
    site.mend();
    times.allowCalls(500);
    assertThat(collect("--query", "art").err()).doesNotContain("incomplete");
    assertThat(out.urls()).hasSize(100);
  }

  @Test
  void aGapKeepsItsPlacesUnderALimit() throws IOException {
    breakPage(1, 500);
    assertThatThrownBy(() -> collect("--query", "art", "--max-articles", "25"))
        .hasMessageContaining("page 1");
    assertThat(out.urls()).hasSize(15);
    site.mend();
    collect("--query", "art", "--max-articles", "25");
    assertThat(out.urls()).hasSize(25);
  }

  @Test
  void aQueryThatAlwaysFailsHoldsUpNoOther() throws IOException {
    site.serve(hit -> hit.parameter("q").equals("art") ? status(400) : null);
    assertThatThrownBy(() -> collect(BOTH)).hasMessageContaining("Check --query");
    assertThat(out.urls()).hasSize(20);
    site.mend();
    collect(BOTH);
    assertThat(out.urls()).hasSize(120);
  }

  @ParameterizedTest
  @CsvSource({"403, 3", "503, 30"})
  void anApiThatIsDownOrRefusesIsLeftAloneAndNothingIsLost(int status, int requests)
      throws IOException {
    String[] three = {"--query", "art", "--query", "sport", "--query", "chess"};
    site.serve(hit -> status(status));
    assertThatThrownBy(() -> collect(three)).hasMessageContaining("status " + status);
    assertThat(site.hits()).hasSize(requests);
    site.mend();
    collect(three);
    assertThat(out.urls()).hasSize(120);
  }

  @Test
  void aPageWithTooFewDocsIsAGapToo() throws IOException {
    site.serve(
        hit ->
            hit.number("page", 0) == 3
                ? okJson(
                    "{\"response\": {\"docs\": [{\"web_url\": \"/2020/story-70\"}], \"metadata\": {\"hits\": 100}}}")
                : null);
    assertThat(collect("--query", "art").err()).contains("held back at least 9 hits");
    site.mend();
    collect("--query", "art");
    assertThat(out.urls()).hasSize(100);
  }

  @Test
  void whatIsPublishedDuringASearchMakesNoGap() throws IOException {
    site.serve(
        (Site.Hit hit) -> {
          if (hit.number("page", 0) == 3) {
            times.publish("art", 4, "2020-06-01T12:00:00Z", DAY);
          }
          return null;
        });
    assertThat(collect("--query", "art").err()).doesNotContain("incomplete");
    assertThat(out.counts()).containsEntry("added", 100L).containsEntry("repeated", 4L);
  }
}
