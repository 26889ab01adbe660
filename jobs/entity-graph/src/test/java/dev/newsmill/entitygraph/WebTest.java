package dev.newsmill.entitygraph;

import static com.github.tomakehurst.wiremock.client.WireMock.forbidden;
import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.tomakehurst.wiremock.client.ResponseDefinitionBuilder;
import dev.newsmill.Json;
import dev.newsmill.UserError;
import dev.newsmill.testing.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A URL as the input, and --search-api, against a site on loopback. */
class WebTest {
  private static final String API = "/w/api.php";
  private static final String STORY =
      "<title>A search ends</title><nav><a href=/venus>Venus</a></nav><article><h1>A search ends</h1><p>"
          + "The search for Jimmy Hoffa ended in Detroit, where agents had dug for a week and found nothing at all. "
              .repeat(3)
          + "</p></article>";

  @TempDir Path folder;
  private final Site site = new Site();

  @AfterEach
  void close() {
    site.close();
  }

  private static ResponseDefinitionBuilder hits(String... titles) {
    return okJson(
        Json.of(
            Map.of(
                "query",
                Map.of(
                    "search",
                    Stream.of(titles).map(title -> Map.of("ns", 0, "title", title)).toList()))));
  }

  private Run fetch(String path) throws IOException {
    return Run.graph(Detroit.INDEX, folder.resolve("out"), "--input", site.url() + path);
  }

  private Run search(String text, int maxSearches) throws IOException {
    return Run.graph(
        Detroit.INDEX,
        folder.resolve("out"),
        "--input",
        Files.writeString(folder.resolve("story.jsonl"), Json.of(Map.of("body", text))),
        "--search-api",
        site.url() + API,
        "--set",
        "contact=desk@example.org",
        "--set",
        "retry-delay=1ms",
        "--set",
        "max-searches=" + maxSearches);
  }

  @Test
  void aUrlIsReadThroughTheFetcherAndTheExtractor() throws IOException {
    site.serve("/news/1", Site.html(STORY));

    Run run = fetch("/news/1");

    assertThat(run.cells("nodes.csv", "Label", "Mentions"))
        .containsExactly("Detroit|3", "Jimmy Hoffa|3");
    assertThat(run.screen().out()).contains("The graph of “A search ends” has 2 pages and 1 link");
    assertThat(run.cells("texts", "text").get(0)).startsWith("The search for Jimmy Hoffa");
    assertThat(run.cells("mentions", "start", "end")).startsWith("15|26");
    assertThat(site.asked("")).containsExactly("/robots.txt", "/news/1");
  }

  @Test
  void aUrlThatGivesNoArticleIsAnError() {
    site.serve("/robots.txt", ok("User-agent: *\nDisallow: /private"))
        .serve("/private", Site.html(STORY))
        .serve("/empty", Site.html("<title>Empty</title>"));

    Map.of("/gone", "not there", "/private", "robots.txt forbids", "/empty", "No text")
        .forEach(
            (path, cause) ->
                assertThatThrownBy(() -> fetch(path))
                    .isInstanceOf(UserError.class)
                    .hasMessageContainingAll(path, cause, "save the page"));
    assertThat(site.asked("/private")).isEmpty();
  }

  @Test
  void eachUnlinkedNameIsAskedAboutOnceByTheApisRules() throws IOException {
    site.serve("/robots.txt", ok("User-agent: *\nDisallow: /w/"));
    site.serve(
        hit ->
            hit.parameter("srsearch").equals("Springfield")
                ? hits("Springfield")
                : hits("Detroit", "Muammar Gaddafi"));

    Run run =
        search(
            "In Detroit they asked Moammar Gaddafi about Springfield, and Gaddafi named Smith & Quill.",
            10);

    assertThat(run.cells("mentions", "surface", "title"))
        .containsExactly(
            "Detroit|Detroit",
            "Moammar Gaddafi|Muammar Gaddafi",
            "Springfield|",
            "Gaddafi|Muammar Gaddafi",
            "Smith & Quill|");
    assertThat(site.hits().stream().map(hit -> hit.parameter("srsearch")))
        .containsExactly("Moammar Gaddafi", "Smith & Quill", "Springfield");
    assertThat(site.hits())
        .allSatisfy(
            hit -> {
              assertThat(
                      Stream.of("action", "list", "format", "formatversion", "maxlag")
                          .map(hit::parameter))
                  .containsExactly("query", "search", "json", "2", "5");
              assertThat(hit.request().getHeader("User-Agent"))
                  .matches("newsmill/\\S+ \\(.*desk@example.org\\)");
            });
    assertThat(site.shortestGap()).isGreaterThan(Duration.ofMillis(250));
    assertThat(run.counts()).containsEntry("searched_names", 3L).containsEntry("found_names", 1L);
  }

  @Test
  void aHitThatOnlyHoldsTheNameNeedsALinkWithTheOtherEntities() throws IOException {
    site.serve(API, hits("Jimmy Hoffa"));

    assertThat(search("They saw Hoffa on Venus.", 10).cells("mentions", "surface", "title"))
        .containsExactly("Hoffa|", "Venus|Venus");
    assertThat(search("They saw Hoffa in Detroit.", 10).cells("mentions", "surface", "title"))
        .containsExactly("Hoffa|Jimmy Hoffa", "Detroit|Detroit");
  }

  @Test
  void lagAndRateLimitsAreWaitedOut() throws IOException {
    site.serve(
        API,
        okJson("{\"error\":{\"code\":\"maxlag\"}}").withHeader("Retry-After", "1"),
        status(429).withHeader("Retry-After", "1"),
        hits("Muammar Gaddafi"));

    Run run = search("They asked Moammar Gaddafi, and Gaddafi named Ada Quill.", 1);

    assertThat(run.cells("nodes.csv", "Label")).containsExactly("Muammar Gaddafi");
    assertThat(site.hits()).hasSize(3);
    assertThat(site.shortestGap()).isGreaterThan(Duration.ofMillis(950));
    assertThat(run.screen().err()).contains("Raise max-searches");
  }

  @Test
  void aSearchThatIsTooBusyIsAskedAgain() throws IOException {
    site.serve(
        API,
        okJson("{\"error\":{\"code\":\"cirrussearch-too-busy-error\"}}"),
        hits("Muammar Gaddafi"));

    assertThat(search("They asked Moammar Gaddafi.", 1).cells("nodes.csv", "Label"))
        .containsExactly("Muammar Gaddafi");
    assertThat(site.hits()).hasSize(2);
  }

  @Test
  void anApiThatRefusesIsAWarningAndIsLeftAlone() throws IOException {
    for (ResponseDefinitionBuilder refusal :
        List.of(forbidden().withBody("Please set a user-agent"), okJson("{}"))) {
      site.forget();
      site.serve(API, refusal);

      Run run = search("In Detroit they asked Moammar Gaddafi about Ada Quill.", 10);

      assertThat(run.cells("nodes.csv", "Label")).containsExactly("Detroit");
      assertThat(run.screen().err()).contains("The search API failed with 2 names to go");
      assertThat(site.asked("Gaddafi")).isEmpty();
    }
  }
}
