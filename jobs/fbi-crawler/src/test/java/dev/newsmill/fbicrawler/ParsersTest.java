package dev.newsmill.fbicrawler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.newsmill.Json;
import dev.newsmill.articles.Article;
import dev.newsmill.collect.page.Lead;
import dev.newsmill.feed.XmlListings;
import dev.newsmill.http.FetchFailure;
import dev.newsmill.http.Reply;
import dev.newsmill.http.WebUrls;
import dev.newsmill.settings.DateRange;
import dev.newsmill.settings.Settings;
import dev.newsmill.testing.Needs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParsersTest {
  private static final ListingSelectors LAYOUT =
      ListingSelectors.read(new Settings(FbiCrawler.NAME, List.of()));

  private static Document parse(byte[] bytes) throws IOException {
    return XmlListings.parseWhole(
        new Reply(URI.create("https://www.fbi.gov/a/b"), 200, "", new ByteArrayInputStream(bytes)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<dl><dt><span class=created>12.11.15</span><dd><a href=/1>One</a><dt><span class=created>01.02.99</span><dd><a href=/2>Two</a></dl>",
        "<dl><dd><a href=/1>One</a><dd><span class=created>12.11.15</span><dd><a href=/2>Two</a><dd><span class=created>1.2.99</span></dl>",
        "<dl><dt><span class=created>12.11.15</span><dd><a href=/1><img></a><a href=/1>One</a></dl><dl><dd><a href=/2>Two</a><span class=created>01/02/1999</span></dl>",
        "<ul><li class=portal-type-a><p class=title><a href=/1>One</a><p class=date>December 11, 2015<li class=portal-type-a><h3 class=title><a href=/2>Two</a></h3><p class=date>01.02.1999</ul>"
      })
  void eachEntryGetsItsOwnDate(String html) throws IOException {
    assertThat(LAYOUT.leads(parse(html.getBytes(UTF_8)), DateRange.ALL))
        .extracting(Lead::url, Lead::title, Lead::published)
        .containsExactly(
            tuple("https://www.fbi.gov/1", "One", Instant.parse("2015-12-11T00:00:00Z")),
            tuple("https://www.fbi.gov/2", "Two", Instant.parse("1999-01-02T00:00:00Z")));
  }

  @Test
  void anAtomEntryLeadsToItsPageAndNoEntityIsLoaded() throws IOException {
    String feed =
        """
        <!DOCTYPE feed [<!ENTITY x SYSTEM "nowhere.txt">]><feed><entry><title>A &x;</title><link rel="enclosure" href="/a.mp3"/>
        <link href="c"/><updated>2021-01-01T00:00:00Z</updated><published>2020-01-01T01:00:00+01:00</published></entry></feed>
        """;
    assertThat(FeedListing.leads(parse(feed.getBytes(UTF_8)), DateRange.ALL))
        .containsExactly(
            new Lead(
                "https://www.fbi.gov/a/c",
                "A &x;",
                Instant.parse("2020-01-01T00:00:00Z"),
                DateRange.ALL));
  }

  @Test
  void xmlBaseCountsAtEveryLevel() throws IOException {
    Document feed =
        parse(
            """
        <feed xml:base="/news/"><link rel="next" href="more"/><entry><link href="one"/></entry>
        <entry xml:base="2024/"><link href="two"/></entry>
        <entry xml:base="https://www.justice.gov/opa/"><link rel="self" xml:base="/no/" href="x"/><link xml:base="pr/" href="three"/></entry>
        <entry xml:base=""><link href="four"/></entry></feed>
        """
                .getBytes(UTF_8));
    assertThat(FeedListing.leads(feed, DateRange.ALL))
        .map(Lead::url)
        .containsExactly(
            "https://www.fbi.gov/news/one",
            "https://www.fbi.gov/news/2024/two",
            "https://www.justice.gov/opa/pr/three",
            "https://www.fbi.gov/news/four");
    assertThat(FeedListing.next(feed)).contains(URI.create("https://www.fbi.gov/news/more"));
  }

  @Test
  void aFeedThatIsCutShortIsNeverTakenForAShorterOne() throws IOException {
    String feed =
        "<rss><channel>"
            + "<item><title>A</title><link>https://www.fbi.gov/a</link></item>".repeat(20)
            + "</channel></rss>";
    assertThat(FeedListing.leads(parse(feed.getBytes(UTF_8)), DateRange.ALL)).hasSize(20);
    new Random(1)
        .ints(200, 5, feed.length() - 1)
        .forEach(
            length ->
                assertThatThrownBy(() -> parse(feed.substring(0, length).getBytes(UTF_8)))
                    .isInstanceOf(FetchFailure.class));
  }

  @Test
  void aRecordWithAnyJunkInAnyOtherFieldKeepsItsText() throws IOException {
    List<String> junk =
        List.of(
            "null",
            "\"\"",
            "[]",
            "{}",
            "7",
            "1e99",
            "\"99999999999999999999\"",
            "[{\"name\": null}, 3]",
            "\"<time>x\"");
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      ObjectNode record =
          Json.MAPPER
              .createObjectNode()
              .put("url", "/pr/a")
              .put("body", "<p>The F.B.I. said&nbsp;so.</p>");
      for (String field :
          List.of("title", "date", "created", "teaser", "component", "topic", "uuid")) {
        record.set(field, Json.MAPPER.readTree(junk.get(random.nextInt(junk.size()))));
      }
      Entry entry =
          new DojRecord(record)
              .entry(DojFilter.read(new Settings(FbiCrawler.NAME, List.of())), DateRange.ALL);
      assertThat(((Entry.Whole) entry).article())
          .extracting(Article::url, Article::body)
          .containsExactly("https://www.justice.gov/pr/a", "The F.B.I. said so.");
      assertThat(((Entry.Whole) entry).article().section()).isNull();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      nyt-homepage-2023.rss | 24 | What Voters Think About U.S. Support for the Wars in Israel and Ukraine
      guardian.rss | 55 | Trump State of the Union address promised unity but emphasized discord
      heise.atom | 15 | Java-Anwendungsserver: Red Hat gibt WildFly 10 frei
      science-rss1.rdf | 69 | Food for fungi
      wordpress-news-sitemap.xml | 3 | Job Opening: Reischauer Policy Research Fellow
      """)
  void readsRealFeeds(String file, int entries, String firstTitle) throws IOException {
    Document document = parse(Files.readAllBytes(Needs.data("feeds/" + file)));
    List<Lead> leads =
        XmlListings.isFeed(document)
            ? FeedListing.leads(document, DateRange.ALL)
            : new SitemapReader(
                    url -> Optional.empty(), LAYOUT.releases(), DateRange.ALL, Assertions::fail)
                .entries(document).stream().map(entry -> ((Entry.Link) entry).lead()).toList();
    assertThat(leads)
        .hasSize(entries)
        .allMatch(
            lead ->
                lead.published() != null
                    && !lead.url().contains("fbi.gov")
                    && WebUrls.parse(lead.url()).isPresent());
    assertThat(leads.get(0).title()).isEqualTo(firstTitle);
  }
}
