package dev.newsmill.warccounter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.testing.LongTest;
import dev.newsmill.testing.Warcs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArticlesTest {
  private static final String STORY =
      "The hospital has opened a second ward for its COVID patients, the doctors said.";
  private static final String PAGE =
      """
      <html lang=en-GB><title>Wards fill</title><meta name=author content="Ines Halvorn">
      <meta property=article:published_time content=2020-03-01T09:00:00+01:00>
      <nav><a href=/>Home</a></nav><article><h1>Wards fill</h1><p>%s</p></article>
      """;

  @TempDir Path folder;
  private Path input;

  @BeforeEach
  void writeACrawl() throws IOException {
    input =
        Files.write(
            folder.resolve("in.warc"),
            Warcs.join(
                Warcs.page(
                    "https://a.example/1",
                    "2020-04-01T00:00:00Z",
                    PAGE.formatted(STORY + " Later.")),
                Warcs.page("https://a.example/1", "2020-03-02T00:00:00Z", PAGE.formatted(STORY)),
                Warcs.record(
                    "conversion",
                    "https://a.example/1",
                    "2020-03-01T00:00:00Z",
                    "text/plain",
                    Warcs.bytes("covid")),
                Warcs.page(
                    "https://a.example/2",
                    "<p>The club has won the cup after thirty years of waiting."),
                Warcs.page("https://a.example/covid", "<img>")));
  }

  @Test
  void eachRelatedUrlGivesOneArticleFromItsFirstCapture() throws IOException {
    CounterRun run = CounterRun.of(input, folder.resolve("out"), "--extract-articles");

    assertThat(run.parquet("articles").columns())
        .containsExactly(
            "id",
            "source",
            "url",
            "title",
            "published",
            "section",
            "authors",
            "summary",
            "body",
            "language",
            "fetched",
            "kind",
            "truncated");
    List<Row> rows =
        run.parquet("articles")
            .orderBy("url")
            .selectExpr(
                "url",
                "title",
                "string(published)",
                "string(authors)",
                "body",
                "language",
                "string(fetched)")
            .collectAsList();
    assertThat(rows)
        .map(row -> row.mkString("|"))
        .containsExactly(
            "https://a.example/1|Wards fill|2020-03-01 08:00:00|[Ines Halvorn]|"
                + STORY
                + "|en|2020-03-02 00:00:00",
            "https://a.example/covid|null|null|[]|null|null|2020-08-03 10:00:00");
    assertThat(
            List.of(
                run.count("articles"),
                run.count("repeated_articles"),
                run.count("articles_without_text")))
        .containsExactly(2L, 2L, 1L);
  }

  @Test
  void allPagesGiveTheSameArticlesAtAnySplitSize() throws IOException {
    CounterRun whole =
        CounterRun.of(
            input, folder.resolve("a"), "--extract-articles", "--all-pages", "--format", "json");
    CounterRun split =
        CounterRun.of(
            input,
            folder.resolve("b"),
            "--all-pages",
            "--format",
            "json",
            "--set",
            "split-size=1KiB");
    assertThat(whole.lines("articles/part-00000.json"))
        .hasSize(3)
        .isEqualTo(split.lines("articles/part-00000.json"));
  }

  @Test
  @LongTest
  void aPageWithTooManyTagsNeverBecomesADom() throws IOException {
    String tags = "<p>covid".repeat(500_001);
    Files.write(
        input,
        Warcs.join(
            Warcs.page("https://a.example/", tags), Warcs.page("https://b.example/", "\0" + tags)));
    CounterRun run = CounterRun.of(input, folder.resolve("out"), "--all-pages");
    assertThat(run.lines("terms.csv")).contains("covid,covid,500001,1");
    assertThat(run.count("articles_without_text")).isEqualTo(1);
    assertThat(run.lines("skipped.csv").get(1)).contains("more than 500000 tags", "b.example");
  }

  @Test
  void withNoRelatedPageTheTableIsEmpty() throws IOException {
    assertThat(
            CounterRun.of(input, folder.resolve("out"), "--extract-articles", "--terms", "absent")
                .parquet("articles")
                .count())
        .isZero();
  }
}
