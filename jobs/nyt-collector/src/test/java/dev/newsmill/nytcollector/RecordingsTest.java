package dev.newsmill.nytcollector;

import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.newsmill.Digests;
import dev.newsmill.Json;
import dev.newsmill.articles.Article;
import dev.newsmill.collect.page.Layout;
import dev.newsmill.collect.page.Lead;
import dev.newsmill.settings.DateRange;
import dev.newsmill.settings.Settings;
import dev.newsmill.testing.Label;
import dev.newsmill.testing.LongTest;
import dev.newsmill.testing.Needs;
import dev.newsmill.testing.Site;
import dev.newsmill.testing.TimesSite;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@LongTest
class RecordingsTest extends TimesCase {
  private static String reply(List<?> docs) {
    return Json.of(Map.of("response", Map.of("docs", docs, "meta", Map.of("hits", docs.size()))));
  }

  @Test
  void meetsEveryLabel() throws IOException {
    List<Label> labels = Label.read("nyt");
    for (Label label : labels) {
      site.serve(URI.create(label.url()).getPath(), Site.html(Files.readString(label.file())));
    }
    // With nothing but addresses from the API, titles and dates must come from the pages.
    site.serve(
            TimesSite.SEARCH,
            okJson(reply(labels.stream().map(label -> Map.of("web_url", label.url())).toList())))
        .serve(
            "/robots.txt", ok(Files.readString(Needs.data("feeds/robots-nytimes.com-2019.txt"))));
    collect("--query", "any", "--bodies");

    List<Article> articles = out.articles();
    assertThat(articles).hasSameSizeAs(labels);
    for (int i = 0; i < labels.size(); i++) {
      Label label = labels.get(i);
      if (label.isArticle()) {
        label.check(articles.get(i), ArchiveCollector.NEW_YORK);
        assertThat(articles.get(i).body().lines())
            .doesNotContain(
                "Advertisement", "$915", "Latest Updates", "Thanks for reading The Times.");
      } else {
        assertThat(out.failures()).containsExactly(label.url() + ",200,not_article");
        assertThat(
                Layout.read(new Settings(NytCollector.NAME, List.of()))
                    .extract(Jsoup.parse(label.file()), new Lead("", null, null, DateRange.ALL))
                    .title())
            .isEqualTo(label.title());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      search-2015-mixed-years | 10 | '1600 Pennsylvania Avenue' Arrives | 1976-05-05T00:00:00Z | CLIVE BARNES
      search-2015-blogposts | 5 | On the Ground in Iowa, in Quotes | 2012-01-01T22:06:43Z | THE NEW YORK TIMES
      search-2018-one-doc | 1 | Why Private Equity is Furious Over a Paper in a Dermatology Journal | 2018-10-26T17:11:14Z | KATIE HAFNER
      search-2025-12 | 10 | Those Sky-High Bitcoin Prices Everyone Said Were Here to Stay? They Left. | 2025-12-03T10:02:24Z | David Yaffe-Bellany
      """)
  void readsRepliesOfAllYearsEvenFromAServerThatSendsOneForEveryRequest(
      String file, int distinct, String title, Instant published, String author)
      throws IOException {
    site.serve(TimesSite.SEARCH, okJson(Files.readString(Needs.data("nyt/api/" + file + ".json"))));
    collect("--query", "any");
    assertThat(out.articles())
        .hasSize(distinct)
        .allMatch(article -> article.summary() != null)
        .first()
        .extracting(Article::title, Article::published, article -> article.authors().get(0))
        .containsExactly(title, published, author);
    assertThat(out.counts()).doesNotContainKey("stopped_at_daily_limit");
  }

  @Test
  void aRealMonthLosesItsDuplicatesAndAStrikeMonthIsRightlyEmpty() throws IOException {
    List<Map<String, Object>> docs = new ArrayList<>();
    try (CsvReader<NamedCsvRecord> rows =
        CsvReader.builder().ofNamedCsvRecord(Needs.data("nyt/api/archive-2020-08.csv"))) {
      for (NamedCsvRecord row : rows) {
        // The copy has no addresses, so each distinct row gets one.
        docs.add(
            Map.of(
                "web_url",
                "/" + Digests.id(row.getFields().subList(1, 6).toString()),
                "headline",
                Map.of("main", row.getField("Headline")),
                "pub_date",
                row.getField("Date")));
      }
    }
    site.serve(TimesSite.ARCHIVE + "2020/8.json", okJson(reply(docs)))
        .serve(
            TimesSite.ARCHIVE + "1978/10.json",
            okJson(Files.readString(Needs.data("nyt/api/archive-1978-10-empty.json"))));
    collect("--archive", "--from", "1978-10-01", "--until", "1978-11-01");
    assertThat(out.succeeded()).isTrue();
    collect("--archive", "--from", "2020-08-01", "--until", "2020-09-01");
    assertThat(out.counts()).containsEntry("listed", 6716L).containsEntry("articles", 4507L);
  }
}
