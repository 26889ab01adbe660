package dev.newsmill.fbicrawler;

import static com.github.tomakehurst.wiremock.client.WireMock.permanentRedirect;
import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.articles.Article;
import dev.newsmill.testing.FbiSite;
import dev.newsmill.testing.Released;
import dev.newsmill.testing.Site;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Goes on from a store that the first release left, on a site that grew from 70 releases to 75. Its
 * runs had the options of the tests below. Release 66 was gone, and 68 kept failing.
 */
class ReleasedStoreTest extends CrawlerCase {
  private List<Article> stored;
  private Set<String> bookmarks;

  @BeforeEach
  void copyStore() throws IOException {
    Released.FIRST.copyOutput(FbiCrawler.NAME, out.folder());
    stored = out.articles();
    bookmarks = out.journal("listings").keySet();
    site.serve(new FbiSite(75));
  }

  /** A bookmark's key holds the base URL, so that must be the sample's on any port. */
  private void resume(String... options) throws IOException {
    site.forget();
    out.run(
        new FbiCrawler(),
        site,
        ArrayUtils.addAll(
            options, "--base-url", Released.BASE_URL, "--set", "proxy=" + site.url()));
    assertThat(out.succeeded()).isTrue();
    assertThat(out.articles()).containsAll(stored).map(Article::id).doesNotHaveDuplicates();
    assertThat(out.journal("listings").keySet()).as("the bookmarks' keys").isEqualTo(bookmarks);
  }

  @Test
  void everyFieldOfABookmarkIsRead() throws IOException {
    out.assertReadsWhole(FbiCrawler.NAME, "listings", ListingBookmark.class);
  }

  @Test
  void aWalkThatFailedOnPage3GoesOnToItsLimitAndRetriesWhatMayPass() throws IOException {
    resume("--max-articles", "50", "--from", "2015-01-01", "--until", "2016-01-01");

    assertThat(site.asked(FbiSite.TODAY).get(0)).endsWith("?page=2");
    assertThat(site.asked(FbiSite.RELEASE)).containsExactly(FbiSite.RELEASE + 68);
    assertThat(out.counts()).containsEntry("added", 1L).containsEntry("articles", 64L);
    assertThat(out.failures()).containsExactly(FbiSite.url(66) + ",404,not_found");
  }

  @Test
  void aKnownRedirectAndAPageOutsideTheDatesAreNotFetchedAgain() throws IOException {
    site.serve("/moved", permanentRedirect(FbiSite.url(10)))
        .serve(
            "/undated",
            Site.html("<dl><dd><a href=/moved>Moved</a><dd><a href=" + FbiSite.url(2) + ">Early"));

    resume("--listing", "/undated", "--from", "2015-01-05");

    assertThat(site.asked("/moved")).isEmpty();
    assertThat(site.asked(FbiSite.RELEASE)).containsExactly(FbiSite.RELEASE + 68);
    assertThat(out.counts()).containsEntry("outside_dates", 1L).containsEntry("already_stored", 1L);
  }

  @Test
  void aWalkOfTheApiThatFailedOnItsSecondPageEnds() throws IOException {
    resume("--source", "doj", "--topic", "Public Corruption");

    // Every sixth release has both the topic and the FBI.
    assertThat(out.urls()).filteredOn(url -> url.contains("justice.gov")).hasSize(75 / 6);
    assertThat(site.asked(FbiSite.API)).as("one walk, from the top").hasSize(2);
    assertThat(out.counts()).containsEntry("added", 4L);
  }
}
