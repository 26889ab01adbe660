package dev.newsmill.warccounter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.testing.LocalSpark;
import dev.newsmill.testing.LongTest;
import dev.newsmill.testing.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Archives from a dozen crawlers, against counts that were made without newsmill. */
@LongTest
class RealArchivesTest {
  @TempDir Path folder;

  private static List<List<String>> table(String name) throws IOException {
    return Files.readAllLines(Needs.data("warc/" + name)).stream()
        .map(line -> List.of(line.split("\t", -1)))
        .toList();
  }

  private CounterRun run(String file, String... options) throws IOException {
    return CounterRun.of(Needs.data("warc/" + file), folder.resolve("out"), options);
  }

  @TestFactory
  Stream<DynamicTest> recordsResponsesAndPages() throws IOException {
    return DynamicTest.stream(
        table("expected.tsv").stream().skip(1),
        row -> row.get(0),
        row -> {
          String file = row.get(0);
          CounterRun run = run(file);
          long records = Long.parseLong(row.get(1));
          // In a WET file, each record after the first is a page.
          long pages = file.contains(".wet") ? records - 1 : Long.parseLong(row.get(3));
          assertThat(List.of(run.count("records"), run.count("responses"), run.count("pages")))
              .containsExactly(records, Long.parseLong(row.get(2)), pages);
          assertThat(run.lines("skipped.csv")).hasSize(file.contains("cut-short") ? 2 : 1);
          assertThat(run.count("undated_pages") + run.count("partial_pages")).isZero();
        });
  }

  @TestFactory
  Stream<DynamicTest> occurrences() throws IOException {
    List<List<String>> table = table("expected-terms.tsv");
    String terms = String.join(",", table.get(0).subList(2, table.get(0).size()));
    return DynamicTest.stream(
        table.stream().skip(1),
        row -> row.get(0),
        row -> {
          CounterRun run = run(row.get(0), "--terms", terms);
          List<String> found =
              new ArrayList<>(List.of(row.get(0), Long.toString(run.count("pages"))));
          run.lines("terms.csv").stream()
              .skip(1)
              .forEach(line -> found.add(line.split(",", -1)[2]));
          assertThat(found).isEqualTo(row);
        });
  }

  @Test
  void theDataSourceHasTheJobsPagesAndSkips() throws IOException {
    CounterRun job = run("", "--terms", "2020", "--match", "substring");
    String path = Needs.data("warc").toString();
    DataFrameReader reader = LocalSpark.session().read().format("warc");
    Row totals =
        reader.load(path).selectExpr("count(*)", "sum(regexp_count(text, '2020'))").first();

    assertThat(job.lines("terms.csv").get(1)).startsWith("2020,2020," + totals.getLong(1) + ",");
    assertThat(totals.getLong(0)).isEqualTo(job.count("pages")).isGreaterThan(100);
    assertThat(reader.option("table", "skipped").load(path).count())
        .isEqualTo(job.count("skipped"))
        .isPositive();
  }

  @Test
  void theArticleScopeCountsWhatTheArticlesTableHolds() throws IOException {
    CounterRun all = CounterRun.of(Needs.data("warc/news"), folder.resolve("all"), "--all-pages");
    Pattern term = Pattern.compile("(?iU)\\b(kormány\\w*|budapest)\\b");
    long expected =
        all
            .parquet("articles")
            .where("kind = 'article'")
            .selectExpr("concat_ws(' ', title, summary, body)")
            .collectAsList()
            .stream()
            .mapToLong(row -> term.matcher(row.getString(0)).results().count())
            .sum();

    CounterRun scoped = run("news", "--scope", "article", "--terms", "kormány*,budapest");

    assertThat(all.count("repeated_articles")).isZero();
    assertThat(expected).isGreaterThan(20);
    assertThat(scoped.parquet("pages").selectExpr("sum(occurrences)").first().getLong(0))
        .isEqualTo(expected);
    assertThat(scoped.count("candidate_pages")).isLessThan(scoped.count("pages"));
  }
}
