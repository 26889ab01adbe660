package dev.newsmill.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.newsmill.testing.Needs;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The figures come from the notes that go with the data. */
class RealCorporaTest {
  @Test
  void readsReutersAndLeavesItsTickerSymbolsAlone() throws IOException {
    Read read = Read.of(Needs.data("news/reuters21578.jsonl.gz"), "--from", "1987-10-19");
    assertThat(read.counts()).contains(entry("rows", 19_043L), entry("articles", 1_243L));
    assertThat(read.articles()).anyMatch(article -> article.text().matches("(?s).*<[A-Z]{3}>.*"));
  }

  @Test
  void readsBothGuardianFilesWithNoOption() throws IOException {
    Read conflicts = Read.of(Needs.data("news/guardian-conflicts-2025-2026.csv"));
    assertThat(conflicts.articles())
        .hasSize(723)
        .allMatch(a -> a.published() != null && a.body() != null);
    assertThat(conflicts.warnings()).isEmpty();
    assertThat(Read.of(Needs.data("news/guardian-2024-11-03.csv")).counts())
        .contains(entry("rows", 318L), entry("broken", 0L), entry("summary_only", 13L));
  }

  @Test
  void readsTheGuardianApisReplyWithoutItsMarkup() throws IOException {
    Read read = Read.of(Needs.data("guardian/search-with-body.json"));
    assertThat(read.bodies()).hasSize(10).noneMatch(body -> body.contains("</"));
    assertThat(read.bodies().get(1))
        .startsWith("Syrian families are naming their children Putin")
        .endsWith("after the then British prime minister.");
  }

  @Test
  void readsTheTimesApisReply() throws IOException {
    assertThat(Read.of(Needs.data("nyt/api/search-2025-12.json")).articles())
        .hasSize(10)
        .allMatch(a -> a.title() != null && a.summary() != null && a.published() != null);
  }
}
