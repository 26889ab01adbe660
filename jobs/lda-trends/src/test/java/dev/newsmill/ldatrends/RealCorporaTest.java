package dev.newsmill.ldatrends;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.testing.LongTest;
import dev.newsmill.testing.Needs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@LongTest
class RealCorporaTest {
  @TempDir Path folder;

  private Map<String, List<String>> peaksByWeek(String file) throws IOException {
    return TrendRun.of(
            Needs.data(file), folder, "--period", "week", "--topics", "1", "--set", "max-sweeps=10")
        .rows("bursts.csv")
        .stream()
        .collect(
            Collectors.groupingBy(
                row -> row.get("peak"),
                Collectors.mapping(row -> row.get("term"), Collectors.toList())));
  }

  private static double entropy(
      List<Map<String, String>> rows, Function<Map<String, String>, String> key) {
    return rows.stream()
        .collect(Collectors.groupingBy(key, Collectors.counting()))
        .values()
        .stream()
        .mapToDouble(count -> (double) count / rows.size())
        .map(share -> -share * Math.log(share))
        .sum();
  }

  @Test
  void theTopicsOfTheBbcAreItsSections() throws IOException {
    List<Map<String, String>> rows =
        TrendRun.of(Needs.data("news/bbc.jsonl.gz"), folder).rows("article_topics");
    Function<Map<String, String>, String> section = row -> row.get("id").split("-", -1)[0];
    double both = entropy(rows, section) + entropy(rows, row -> row.get("topic"));
    double joint = entropy(rows, row -> section.apply(row) + row.get("topic"));
    assertThat(rows).hasSize(2225);
    assertThat(2 * (both - joint) / both).as("NMI").isGreaterThan(0.84);
  }

  @Test
  void autoKeepsTheSectionsOfTheBbcApart() throws IOException {
    TrendRun run = TrendRun.of(Needs.data("news/bbc.jsonl.gz"), folder, "--topics", "auto");
    Map<String, Map<String, Long>> sections =
        run.rows("article_sheet").stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.get("topic"),
                    Collectors.groupingBy(row -> row.get("section"), Collectors.counting())));
    assertThat(sections).hasSizeLessThanOrEqualTo(15);
    assertThat(
            sections.values().stream().mapToLong(it -> Collections.max(it.values())).sum() / 2225.0)
        .as("purity")
        .isGreaterThanOrEqualTo(0.9);
  }

  @Test
  void theGuardianHasAPhraseCountsBesideSharesAndDistinctiveLabels() throws IOException {
    TrendRun run =
        TrendRun.of(
            Needs.data("news/guardian-conflicts-2025-2026.csv"),
            folder,
            "--terms",
            "Strait of Hormuz");
    assertThat(
            run.column("term_timeline.csv", "related_articles").stream()
                .mapToInt(Integer::parseInt)
                .sum())
        .isEqualTo(123);
    assertThat(run.screen().out())
        .containsPattern("6.9 → 6.3 +0: ukraine.*\\s+Only the share fell");
    assertThat(run.column("topics.csv", "label"))
        .anyMatch(it -> it.contains("taiwan"))
        .noneMatch(it -> it.contains("trump"));
  }

  @Test
  void reutersBurstsInTheWeeksOfItsEvents() throws IOException {
    Map<String, List<String>> peaks = peaksByWeek("news/reuters21578.jsonl.gz");
    assertThat(peaks.get("1987-03-09")).contains("ecuador");
    assertThat(peaks.get("1987-04-13")).contains("texaco");
    assertThat(peaks.get("1987-06-01")).contains("greenspan");
  }

  @Test
  void theGuardianBurstsInTheWeeksOfItsEvents() throws IOException {
    Map<String, List<String>> peaks = peaksByWeek("news/guardian-conflicts-2025-2026.csv");
    assertThat(peaks.get("2025-06-09")).contains("fordow");
    assertThat(peaks.get("2025-08-11")).contains("alaska");
    assertThat(peaks.get("2026-03-16")).contains("hormuz");
  }
}
