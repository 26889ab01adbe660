package dev.newsmill.fbicrawler;

import static com.github.tomakehurst.wiremock.client.WireMock.ok;
import static com.github.tomakehurst.wiremock.client.WireMock.status;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crawlercommons.sitemaps.SiteMap;
import crawlercommons.sitemaps.SiteMapParser;
import dev.newsmill.testing.FbiSite;
import dev.newsmill.testing.Warcs;
import java.io.IOException;
import java.net.URI;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SitemapsTest extends CrawlerCase {
  @BeforeEach
  void serveReleases() {
    site.serve(new FbiSite(0));
  }

  /** Puts the addresses of releases in the place of @1, @2 and so on. */
  private static String withUrls(String text) {
    return text.replace("@", "https://www.fbi.gov" + FbiSite.RELEASE);
  }

  private void serveIndex(String... paths) {
    site.serve(
        "/index.xml",
        ok(
            Stream.of(paths)
                .map(path -> "<sitemap><loc>" + path + "</loc></sitemap>")
                .collect(Collectors.joining("", "<sitemapindex>", "</sitemapindex>"))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<urlset><urlset><url><loc>@1</loc></url></urlset><url><loc>@2</loc></url></urlset>",
        "<urlset><url><loc>@1</loc><url><loc>@2</loc></url></url></urlset>",
        "<s:urlset><s:url><s:loc>@1</s:loc><i:image><i:loc>@3</i:loc><i:url>@4</i:url></i:image></s:url><s:url><s:loc>@2</s:loc></s:url></s:urlset>",
        "\uFEFF@1\r\n\r\n  @2",
        "# All releases\n@1\n@2\n",
        "<rss><channel><item><link>@1</link></item><item><link>@2</link></item></channel></rss>"
      })
  void readsEachFormAloneAndWithinAnIndex(String sitemap) throws IOException {
    site.serve("/part", ok(withUrls(sitemap)))
        .serve("/part.gz", ok().withBody(Warcs.gzip(withUrls(sitemap).getBytes(UTF_8))));
    serveIndex("/part.gz");
    crawl("--listing", "/part");
    assertThat(out.urls()).containsExactly(FbiSite.url(1), FbiSite.url(2));
    crawl("--listing", "/index.xml");
    assertThat(out.counts()).containsEntry("listed", 2L).containsEntry("already_stored", 2L);
  }

  @Test
  void followsASitemapThatIsListedAsAPage() throws IOException {
    site.serve("/top", ok(withUrls("@1\nhttps://www.fbi.gov/sitemap-2.xml")))
        .serve("/sitemap-2.xml", ok(withUrls("<urlset><url><loc>@2</loc></url></urlset>")));
    crawl("--listing", "/top");
    assertThat(out.urls()).hasSize(2);
  }

  @Test
  void aPartThatIsEmptyIsAWarningAndOneThatFailsHoldsUpNoOther() throws IOException {
    serveIndex("/broken", "/empty", "/good");
    site.serve("/empty", ok("<urlset></urlset>"))
        .serve("/good", ok(withUrls("@1")))
        .serve("/broken", ok(withUrls("@2")))
        .serve("/broken", status(500));
    assertThatThrownBy(() -> crawl("--listing", "/index.xml"))
        .hasMessageContainingAll("/broken", "status 500");
    assertThat(out.urls()).containsExactly(FbiSite.url(1));
    site.mend();
    assertThat(crawl("--listing", "/index.xml").err()).contains("/empty has no entries");
    assertThat(out.urls()).hasSize(2);
  }

  /** Why sitemaps are not read with it, even at its most lenient. */
  @ParameterizedTest
  @ValueSource(
      strings = {"@2?utm_source=a&utm_medium=b</loc>", "@2</loc><title>A&nbsp;case</title>"})
  void crawlerCommonsLosesAllThatFollowsASlipInTheXml(String slip) throws Exception {
    String sitemap =
        withUrls(
            "<urlset><url><loc>@1</loc></url><url><loc>"
                + slip
                + "</url><url><loc>@3</loc></url></urlset>");
    SiteMap theirs =
        (SiteMap)
            new SiteMapParser(false, true)
                .parseSiteMap(
                    "text/xml", sitemap.getBytes(UTF_8), URI.create(site.url() + "/part").toURL());
    assertThat(theirs.getSiteMapUrls())
        .map(url -> url.getUrl().toString())
        .contains(FbiSite.url(1))
        .doesNotContain(FbiSite.url(3));

    site.serve("/part", ok(sitemap));
    crawl("--listing", "/part");
    assertThat(out.urls()).hasSize(3);
  }
}
