package dev.newsmill.feedcollector.listing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.articles.Article;
import dev.newsmill.html.Selectors;
import dev.newsmill.http.BlockPages;
import dev.newsmill.http.Reply;
import dev.newsmill.testing.Needs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListingParserTest {
  private static Listing parse(byte[] bytes, String type) throws IOException {
    return new ListingParser("paper.example", new BlockPages(new Selectors(List.of()), List.of()))
        .parse(
            new Reply(
                URI.create("https://paper.example/feeds/all"),
                200,
                type,
                new ByteArrayInputStream(bytes)));
  }

  private static List<Article> entries(String feed) throws IOException {
    return ((Listing.Feed) parse(feed.getBytes(UTF_8), "text/html")).entries();
  }

  private static Article item(String content) throws IOException {
    return entries("<rss><channel><item>" + content + "</item></channel></rss>").get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Tue, 05 Mar 2024 18:30:00 +0100|2024-03-05T17:30:00Z
          Tue, 5 Mar 24 18:30 EST|2024-03-05T23:30:00Z
          Tue, 05 Mar 2024 18:30:00 NZDT|2024-03-05T05:30:00Z
          Tue, 05 Mar 2024 18:30:00 UT|2024-03-05T18:30:00Z
          Tuesday, March 5, 2024 - 6:30pm|2024-03-05T18:30:00Z
          Tue, 03/26/2024 - 18:30|2024-03-26T18:30:00Z
          Di, 05 Mär 2024 18:30:00 +0100|2024-03-05T17:30:00Z
          mar., 05 mars 2024 18:30:00 +01:00|2024-03-05T17:30:00Z
          Tue Mar 05 18:30:00 CET 2024|2024-03-05T17:30:00Z
          Tue Mar 05 2024 18:30:00 GMT+0100 (Central European Time)|2024-03-05T17:30:00Z
          2024-03-05T18:30:00.123+05:30|2024-03-05T13:00:00Z
          2024-03-05 18:30|2024-03-05T18:30:00Z
          1709663400|2024-03-05T18:30:00Z
          03/04/2024|
          Thu, 01 Jan 1970 00:00:00 +0000|
          Mon, 30 Nov -0001 00:00:00 +0000|
          """)
  void readsDatesInAnyFormAndGuessesNone(String written, Instant time) throws IOException {
    assertThat(item("<pubDate>\n " + written + "</pubDate>").published()).isEqualTo(time);
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, windows-1251, application/xml; charset=utf-8",
    "windows-1251, windows-1251, text/xml; charset=ISO-8859-1",
    "KOI8-R, KOI8-R, text/plain",
    "windows-1251, ISO-8859-1, text/xml; charset=windows-1251",
    "UTF-8, windows-1251, text/xml; charset=ISO-8859-1",
    "UTF-16, UTF-16, application/octet-stream"
  })
  void findsTheCharsetDespiteAWrongLabel(String actual, String declared, String type)
      throws IOException {
    String feed =
        "\n<?xml version='1.0' encoding='%s'?><rss><item><title>Новый мост</title></item></rss>"
            .formatted(declared);
    assertThat(((Listing.Feed) parse(feed.getBytes(actual), type)).entries())
        .map(Article::title)
        .containsExactly("Новый мост");
  }

  @Test
  void anyWayOfEscapingGivesTheSameTitleAndLink() throws IOException {
    Random random = new Random(18);
    List<String> words =
        List.of("AT&T", "café", "R&D", "5 < 6", "“so”", "Q&A", "a > b", "€3", "rock & roll", "日本");
    List<String> names = List.of("copy", "reg", "section", "id", "para", "lt", "times", "not");
    List<UnaryOperator<String>> escapes =
        List.of(
            text -> text,
            text -> "<![CDATA[" + text + "]]>",
            ListingParserTest::escaped,
            text -> escaped(text).replace("é", "&eacute;").replace("€", "&#x20AC;"));
    for (int round = 0; round < 300; round++) {
      String title =
          random.ints(4, 0, words.size()).mapToObj(words::get).collect(Collectors.joining(" "));
      String link =
          random
              .ints(3, 0, names.size())
              .mapToObj(i -> names.get(i) + "=" + i)
              .collect(Collectors.joining("&", "/a?", ""));
      UnaryOperator<String> escape = escapes.get(random.nextInt(escapes.size()));
      Article entry =
          item(
              "<title>%s</title><link>%s</link>"
                  .formatted(escape.apply(title), escape.apply(link)));
      assertThat(List.of(entry.title(), entry.url()))
          .containsExactly(title, "https://paper.example" + link);
    }
  }

  @Test
  void readsAtomWithItsBaseAndMarkup() throws IOException {
    Article entry =
        entries(
                """
                <feed xmlns="http://www.w3.org/2005/Atom" xml:base="/news/"><author><name>Ada Okafor</name></author><entry>
                <title type="html">Bridge &lt;em&gt;opens&lt;/em&gt; &amp;amp; more</title><link rel="enclosure" href="a.mp3"/><link href="bridge"/>
                <updated>2024-03-09T00:00:00Z</updated><published>2024-03-05T10:00:00Z</published>
                <content type="xhtml"><div><p>First.</p><p>Second.</p></div></content></entry></feed>
                """)
            .get(0);
    assertThat(
            List.of(
                entry.title(),
                entry.url(),
                entry.published().toString(),
                entry.authors().get(0),
                entry.summary(),
                entry.body()))
        .containsExactly(
            "Bridge opens & more",
            "https://paper.example/news/bridge",
            "2024-03-05T10:00:00Z",
            "Ada Okafor",
            "First.",
            "First.\n\nSecond.");
  }

  @Test
  void readsJsonFeedOfBothVersions() throws IOException {
    assertThat(
            entries(
                """
                \uFEFF {"version": "https://jsonfeed.org/version/1.1", "author": {"name": "The Desk"}, "items": [
                {"id": 1, "url": "../a", "title": "A &amp; B", "authors": [{"name": "Ada Okafor"}, {"name": "Ben Ito"}], "tags": ["Town"],
                 "summary": null, "content_html": "<p>Text</p>", "date_published": "2024-03-05T10:00:00-05:00"},
                {"id": "https://paper.example/b", "content_text": "Only text"},]}
                """))
        .map(
            it ->
                Arrays.asList(
                        it.url(),
                        it.title(),
                        it.authors(),
                        it.section(),
                        it.summary(),
                        it.published())
                    .toString())
        .containsExactly(
            "[https://paper.example/a, A & B, [Ada Okafor, Ben Ito], Town, Text, 2024-03-05T15:00:00Z]",
            "[https://paper.example/b, null, [The Desk], null, Only text, null]");
  }

  @Test
  void readsPastAScriptsWarningsAndUpToALostEnd() throws IOException {
    String feed =
        "<br /><b>Warning</b>: headers sent<br />\n<?xml version='1.0'?><rss version='2.0'><channel><item><link>/a</link></item><item><link>/b";
    Listing.Feed read = (Listing.Feed) parse(feed.getBytes(UTF_8), "");
    assertThat(read.entries()).map(Article::url).containsExactly("https://paper.example/a");
    assertThat(read.isCutShort()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "nyt-homepage-2023.rss, 24",
    "guardian.rss, 55",
    "heise.atom, 15",
    "science-rss1.rdf, 69"
  })
  void readsRealFeeds(String file, int count) throws IOException {
    assertThat(
            ((Listing.Feed) parse(Files.readAllBytes(Needs.data("feeds/" + file)), "")).entries())
        .hasSize(count)
        .allMatch(
            entry -> entry.url() != null && entry.title() != null && entry.published() != null)
        .noneMatch(entry -> String.valueOf(entry.summary()).matches("(?s).*(</|&\\w+;).*"));
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }
}
