package dev.newsmill.fbicrawler;

import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.okJson;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.testing.FbiSite;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DojTest extends CrawlerCase {
  @Test
  void keepsWhatInvolvesTheFbiAndFiltersByTopicOnItsOwnSide() throws IOException {
    site.serve(new FbiSite(120)).serve("/robots.txt", ok("User-agent: *\nDisallow: /"));
    crawl("--source", "doj", "--topic", "public-corruption");
    assertThat(out.counts())
        .containsEntry("added", 20L)
        .containsEntry("other_topics", 80L)
        .containsEntry("without_fbi", 20L);
    assertThat(site.asked("/"))
        .hasSize(3)
        .allMatch(url -> url.contains("sort=date&direction=DESC"));
    assertThat(out.articles().get(0))
        .extracting(
            Article::source, Article::title, Article::section, Article::summary, Article::body)
        .containsExactly("doj", "Case 120", "USAO - Ohio, Northern", null, FbiSite.text(120));
    crawl("--source", "doj", "--all-releases");
    assertThat(out.urls()).hasSize(120).doesNotHaveDuplicates();
    assertThat(crawl("--source", "doj", "--topic", "Public Coruption").err())
        .contains("Did you mean public corruption?");
  }

  @Test
  void findsOldDatesWithoutWalkingToThem() throws IOException {
    site.serve(new FbiSite(4000));
    crawl(
        "--source",
        "doj",
        "--all-releases",
        "--from",
        FbiSite.day(1001).toString(),
        "--until",
        FbiSite.day(1061).toString());
    assertThat(out.articles())
        .map(Article::title)
        .hasSize(60)
        .startsWith("Case 1060")
        .endsWith("Case 1001");
    assertThat(site.hits()).hasSizeLessThan(14);
  }

  @Test
  void goesOnAfterAFailureAndThenTakesWhatHasAppearedSince() throws IOException {
    FbiSite doj = new FbiSite(300);
    site.serve(doj).serve(hit -> hit.number("page", 0) == 4 ? okJson("{\"items\": []}") : null);
    assertThatThrownBy(() -> crawl("--source", "doj"))
        .isInstanceOf(UserError.class)
        .hasMessageContaining("could not be parsed");
    assertThat(out.articles()).hasSize(100);
    site.mend();
    doj.publish(60);
    crawl("--source", "doj", "--set", "overlap-pages=1");
    assertThat(site.hits())
        .map(hit -> hit.number("page", -1))
        .containsExactly(3, 4, 5, 6, 7, 0, 1, 2);
    assertThat(out.urls()).hasSize(180).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --topic x | Add --source doj
      --source doj --listing /a | Leave one of the two out
      --listing www.fbi.gov | begins with https://
      --listing http://127.0.0.1:1/a | allowed-hosts
      --delay 5 | with its unit
      --delay=-1s | from 0s up
      --max-articles 0 | from 1 to
      --set page.body=div[ | no CSS selector
      --set mentions=( | regular expressions
      --set allowed-hosts=http://a.example | names alone
      --set proxy=me:secret@host | Write it as http://HOST:PORT
      --set contact=é | in ASCII
      """)
  void aMistakeIsRefusedBeforeAnyRequest(String options, String cure) {
    assertThatThrownBy(() -> crawl(options.split(" ", -1)))
        .isInstanceOf(UserError.class)
        .hasMessageContaining(cure)
        .hasMessageNotContaining("secret");
    assertThat(site.hits()).isEmpty();
    assertThat(out.folder()).doesNotExist();
  }
}
