package dev.newsmill.warccounter;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.testing.Warcs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScopeTest {
  private static final String MENU = "<nav><a href=/covid>Covid</a> <a href=/sport>Sport</a></nav>";
  private static final String FILLER =
      "<p>The harbour board met on Tuesday, and voted to dredge the eastern channel in spring.</p>";

  @TempDir Path folder;

  private static String story(String head, String headline, String text) {
    return "<html><head>%s</head><body>%s<article><h1>%s</h1><p>%s</p>%s</article>"
        .formatted(head, MENU, headline, text, FILLER.repeat(2));
  }

  static String listing() {
    String teaser =
        "<article><h2><a href=/news/%d>Covid ward number %<d opens at the harbour</a></h2>"
            + "<p>The hospital has opened a further ward for its patients…</p></article>";
    return "<title>Health</title>"
        + MENU
        + "<main><h1>Health</h1>"
        + IntStream.range(0, 12).mapToObj(teaser::formatted).collect(Collectors.joining());
  }

  private Path crawl() throws IOException {
    return Files.write(
        folder.resolve("in.warc"),
        Warcs.join(
            Warcs.page(
                "https://a.example/wards",
                story(
                    "<meta name=description content='A second covid ward has opened.'>",
                    "Covid wards fill",
                    "The hospital has opened a second ward for its covid patients, doctors said.")),
            Warcs.page("https://a.example/cup", story("", "Cup won", "The club has won the cup.")),
            Warcs.page(
                "https://a.example/news/covid-fund",
                story("", "Fund grows", "The fund has doubled.").replace(MENU, "")),
            Warcs.page(
                "https://a.example/rain",
                story("", "Rain", "It rained all day.").replace(MENU, "")),
            Warcs.page("https://a.example/tag/covid/", listing())));
  }

  @ParameterizedTest
  @CsvSource({"scanner,4", "jsoup,5"})
  void onlyWhatArticlesSayCounts(String engine, long candidates) throws IOException {
    CounterRun run =
        CounterRun.of(
            crawl(),
            folder.resolve("out"),
            "--terms",
            "covid",
            "--scope",
            "article",
            "--extract-articles",
            "--set",
            "text-engine=" + engine);

    assertThat(run.lines("terms.csv")).contains("covid,covid,3,1");
    assertThat(
            run.parquet("pages")
                .orderBy("url")
                .select("url", "title", "occurrences")
                .collectAsList())
        .map(row -> row.mkString("|"))
        .containsExactly(
            "https://a.example/news/covid-fund|Fund grows|0",
            "https://a.example/wards|Covid wards fill|3");
    assertThat(
            Stream.of("pages", "related_pages", "articles", "candidate_pages", "non_article_pages")
                .map(run.summary().get("counts")::get)
                .map(JsonNode::asLong))
        .containsExactly(5L, 2L, 2L, candidates, 1L);
  }

  @Test
  void thePageScopeSaysThatMenusCount() throws IOException {
    CounterRun run =
        CounterRun.of(crawl(), folder.resolve("out"), "--terms", "covid", "--all-pages");

    assertThat(run.count("related_pages")).isEqualTo(4);
    assertThat(String.join("", run.lines("report.html"))).contains("Menus", "--scope article");
    assertThat(run.screen().out()).contains("--scope article", "4; articles/ also has 1 listing");
    assertThat(
            run.parquet("articles")
                .where("kind != 'article'")
                .select("url", "kind")
                .collectAsList())
        .map(row -> row.mkString("|"))
        .containsExactly("https://a.example/tag/covid/|listing");
  }

  @Test
  void wetTextIsCountedWholeWithAWarning() throws IOException {
    byte[] text = Warcs.bytes("Covid Sport\nThe club has won.");
    Path input =
        Files.write(
            folder.resolve("in.wet"),
            Warcs.record("conversion", "https://a.example/", Warcs.DATE, "text/plain", text));
    CounterRun run = CounterRun.of(input, folder.resolve("out"), "--scope", "article");
    assertThat(run.lines("terms.csv")).contains("covid,covid,1,1");
    assertThat(run.screen().err()).contains("WET text has no markup");
  }
}
