package dev.newsmill.fbicrawler;

import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import dev.newsmill.Json;
import dev.newsmill.testing.FbiSite;
import dev.newsmill.testing.Screen;
import dev.newsmill.testing.Site;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An API whose releases of one day come in another order for each request. */
class DojOrderTest extends CrawlerCase {
  private static final int RELEASES = 420;

  private final Random random = new Random(1);

  private ResponseDefinitionBuilder answer(Site.Hit hit, int perDay, boolean shuffled) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, RELEASES).boxed().toList());
    if (shuffled) {
      Collections.shuffle(order, random);
      order.sort(Comparator.comparing(n -> n / perDay));
    }
    int size = hit.number("pagesize", 20);
    List<Map<String, Object>> results =
        order.stream()
            .skip((long) size * hit.number("page", 0))
            .limit(size)
            .map(
                n ->
                    Map.<String, Object>of(
                        "url",
                        "/pr/" + n,
                        "title",
                        "Case " + n,
                        "body",
                        "The FBI said so.",
                        "date",
                        1_600_000_000L - 86_400L * (n / perDay)))
            .toList();
    return okJson(
        Json.of(
            Map.of(
                "metadata",
                Map.of("resultset", Map.of("count", RELEASES, "pagesize", size)),
                "results",
                results)));
  }

  private Screen crawlApi() throws IOException {
    return crawl("--source", "doj", "--set", "overlap-pages=1");
  }

  @ParameterizedTest
  @CsvSource({"7, false", "35, false", "140, false", "420, false", "140, true"})
  void aDayThatFellShortIsReadUntilItIsWhole(int perDay, boolean sortsByCreation)
      throws IOException {
    site.serve(
        hit ->
            hit.parameter("sort").equals("date")
                ? answer(hit, perDay, true)
                : sortsByCreation ? answer(hit, perDay, false) : status(400));
    assertThat(crawlApi().err()).doesNotContain("held back");
    assertThat(out.urls()).hasSize(RELEASES).doesNotHaveDuplicates();
    assertThat(out.counts()).containsEntry("added", (long) RELEASES);
  }

  @Test
  void alsoWhenARunWasCutOffWithinIt() throws IOException {
    site.serve(hit -> answer(hit, 210, hit.parameter("sort").equals("date")))
        .serve(hit -> hit.number("page", 0) == 7 ? status(500) : null);
    assertThatThrownBy(this::crawlApi).hasMessageContaining("status 500");
    site.mend();
    crawlApi();
    assertThat(out.urls()).hasSize(RELEASES);
  }

  @Test
  void whatStaysMissingIsCountedAndLookedForByTheNextRun() throws IOException {
    site.serve(hit -> answer(hit, 140, false))
        .serve(
            hit -> okJson(answer(hit, 140, false).build().getBody().replace("/pr/270", "/pr/150")));
    assertThat(crawlApi().err()).contains("held back at least 1 release", "2020-09-12");
    assertThat(out.counts()).containsEntry("missing_releases", 1L);
    site.mend();
    crawlApi();
    assertThat(out.urls()).hasSize(RELEASES);
    crawlApi();
    assertThat(site.hits()).hasSize(1);
  }

  @Test
  void soIsAPageThatIsEmptyOrTheOneBeforeAgain() throws IOException {
    FbiSite doj = new FbiSite(300);
    site.serve(doj)
        .serve(
            hit ->
                hit.number("page", 0) == 1
                    ? okJson("{\"metadata\": {\"resultset\": {\"count\": 300}}, \"results\": []}")
                    : doj.answer(
                        new Site.Hit(
                            hit.url().replace("page=4", "page=3"), hit.nanos(), hit.request())));
    assertThat(crawlApi().err()).contains("at least 100 releases", "page 1, page 4");
    assertThat(out.urls()).hasSize(100);
    site.mend();
    crawlApi();
    assertThat(out.urls()).hasSize(150);
  }

  @Test
  void whatIsPublishedDuringAWalkMakesNoGap() throws IOException {
    FbiSite doj = new FbiSite(200);
    site.serve(
        hit -> {
          doj.publish(3);
          return doj.answer(hit);
        });
    assertThat(crawlApi().err()).doesNotContain("held back");
    assertThat(site.hits()).hasSize(5);
  }
}
