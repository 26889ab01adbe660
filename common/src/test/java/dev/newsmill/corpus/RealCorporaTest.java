package dev.newsmill.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.newsmill.testing.LongTest;
import dev.newsmill.testing.Needs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures come from the notes that go with the data. */
@LongTest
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

  @ParameterizedTest
  @CsvSource({
    "factiva-english.html, 44, en, 2017-10-16",
    "factiva-german-ui.html, 100, de, 2017-04-01",
    "nexis-uni-one.docx, 1, en, 2015-09-30",
    "nexis-uni-guardian.docx, 62, en, 2005-01-29",
    "nexis-uni-usa-today.docx, 7, en, 1997-08-06",
    "nexis-uni-nyt.docx, 100, en, 2017-01-31",
    "nexis-afp.html, 74, en, 2013-03-12",
    "nexis-guardian.html, 262, en, 1986-01-02",
    "nexis-french.html, 3, en, 2013-03-10",
    "nexis-sample.TXT, 10, en, 2010-01-08"
  })
  void readsEachArticleOfAnExport(String name, int articles, String language, String firstDay)
      throws IOException {
    Read read = Read.of(Needs.data("exports/" + name));
    assertThat(read.articles())
        .hasSize(articles)
        .allMatch(a -> a.title() != null && a.source() != null && a.published() != null);
    assertThat(read.bodies())
        .noneMatch(
            Pattern.compile(
                    "(?im)^(load-date:|length:|byline:|language:|end of document|client/matter|copyright \\d|do[ck]ument \\w{25}|body$)")
                .asPredicate());
    assertThat(read.languages()).containsOnly(language);
    assertThat(Collections.min(read.dates())).startsWith(firstDay);
  }

  @ParameterizedTest
  @CsvSource({
    "exports/tagesschau.xlsx, 12437, 12437, de", "exports/gdelt.csv, 330, 330, en ja",
        "exports/newsapi.json, 14, 14, en fr",
    "languages/polish.csv.gz, 726, 726, pl", "languages/turkish-headlines.csv.gz, 12512, 0, tr",
        "languages/chinese.json.gz, 859, 859, zh",
    "languages/russian.csv.gz, 200, 0, ru"
  })
  void readsTablesWithTheirDatesAndLanguages(String name, int articles, int dated, String languages)
      throws IOException {
    Read read = Read.of(Needs.data(name));
    assertThat(read.articles())
        .hasSize(articles)
        .filteredOn(a -> a.published() != null)
        .hasSize(dated);
    assertThat(read.languages()).containsOnly(languages.split(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "guardian.rss, 55",
    "heise.atom, 15",
    "nyt-homepage-2023.rss, 24",
    "science-rss1.rdf, 69"
  })
  void readsSavedFeeds(String name, int items) throws IOException {
    Path feed = Needs.data("feeds/" + name);
    assertThat(Read.of(feed).articles())
        .hasSize(items)
        .allMatch(
            a ->
                a.title() != null
                    && a.published() != null
                    && a.url() != null
                    && a.source() != null);
  }
}
