package dev.newsmill.fbicrawler;

import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.articles.Article;
import dev.newsmill.collect.page.Layout;
import dev.newsmill.collect.page.Lead;
import dev.newsmill.settings.DateRange;
import dev.newsmill.settings.Settings;
import dev.newsmill.testing.FbiSite;
import dev.newsmill.testing.Label;
import dev.newsmill.testing.Needs;
import dev.newsmill.testing.Site;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.time.ZoneOffset;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class RecordingsTest extends CrawlerCase {
  @Test
  void meetsEveryLabel() throws IOException {
    List<Label> labels = Label.read("fbi");
    List<Label> pages =
        labels.stream().filter(label -> label.file().toString().endsWith(".html")).toList();
    for (Label page : pages) {
      site.serve(URI.create(page.url()).getPath(), Site.html(Files.readString(page.file())));
    }
    list(pages.stream().map(Label::url).toArray(String[]::new));
    site.serve("/robots.txt", ok(Files.readString(Needs.data("feeds/robots-fbi.gov.txt"))))
        .serve(
            FbiSite.API,
            okJson(Files.readString(Needs.data("fbi/doj-api-records-2026.json"))),
            okJson("{\"results\": []}"));
    crawl();
    crawl("--source", "doj", "--all-releases");

    List<Label> articles = labels.stream().filter(Label::isArticle).toList();
    assertThat(out.articles())
        .map(Article::section)
        .containsExactly("Cleveland", "USAO - Ohio, Northern", "USAO - Virginia, Eastern");
    for (int i = 0; i < articles.size(); i++) {
      articles.get(i).check(out.articles().get(i), ZoneOffset.UTC);
    }
    assertThat(out.failures()).containsExactly("https://www.fbi.gov/wanted/topten,200,not_article");
  }

  @Test
  void readsTheFrameOfTodaysListings() throws IOException {
    Label label =
        Label.read("fbi").stream().filter(row -> !row.isArticle()).findFirst().orElseThrow();
    Document page = Jsoup.parse(Files.readString(label.file()), label.url());
    Settings settings = new Settings(FbiCrawler.NAME, List.of());
    List<Lead> leads = ListingSelectors.read(settings).leads(page, DateRange.ALL);
    assertThat(leads).hasSize(10);
    assertThat(leads.get(0).url()).endsWith("/wanted/topten/william-bradford-bishop-jr");
    assertThat(Layout.read(settings).extract(page, leads.get(0)).title()).isEqualTo(label.title());
  }
}
