package dev.newsmill.feedcollector.sources;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceListTest {
  private final List<String> warnings = new ArrayList<>();

  private List<String> read(String text) {
    return SourceList.read(text, "list", warnings::add).stream()
        .map(source -> source.home() + (source.feed() == null ? "" : " " + source.feed()))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://a.example/\nhttps://b.example/\n",
        "# Mine\r\n\r\n a.example \r\nhttps://b.example # the other\r\n",
        "https://a.example The Courier\nhttps://b.example/ The Ledger",
        "Webseite;Feedback form\na.example;https://forms.example/1\nb.example;",
        "url\na.example\nb.example",
        "https://a.example,Alpha\nhttps://b.example/,\"Beta, Inc\"",
        "https://a.example/,Alpha\nhttps://b.example/,Beta",
        "Vox.com\thttps://a.example\nBeta\thttps://b.example",
        "Our outlets;;\n;;\nName;Twitter;Home page\nA, B;https://x.example/a;a.example\n;;\nB;;b.example\n",
        "id,homepage,name,url_search_string\n1,https://a.example,a.example,\n2,https://b.example,b.example,",
        "sep=;\nName;Adresse\nA;https://a.example\nB;https://b.example",
        "<opml><body><outline text='News'><outline htmlUrl='https://a.example'/><outline type='link' url='https://b.example'/></outline></body></opml>"
      })
  void howeverTheListWasSavedItNamesTheSameSites(String text) {
    assertThat(read(text)).containsExactly("https://a.example/", "https://b.example/");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Name,RSS URL,Website\nA,https://cdn.example/a?x=1&copy=2,a.example\nB,feed://b.example/rss,",
        "<?xml version='1.0'?><opml><outline xmlurl='https://cdn.example/a?x=1&copy=2' htmlUrl='https://a.example'/><outline xmlUrl='https://b.example/rss'/></opml>"
      })
  void aFeedMayComeWithItsSite(String text) {
    assertThat(read(text))
        .containsExactly(
            "https://a.example/ https://cdn.example/a?x=1&copy=2",
            "https://b.example/rss https://b.example/rss");
  }

  @Test
  void aCellMayHoldSeveralFeedsAndAMistypedOneIsNamed() {
    assertThat(
            read(
                "site,feed\na.example,\"https://a.example/1\nhttps://a.example/2\"\nb.example,htp:/b.example/1"))
        .containsExactly(
            "https://a.example/ https://a.example/1",
            "https://a.example/ https://a.example/2",
            "https://b.example/");
    assertThat(warnings).singleElement().asString().contains("the feed in line 4");
  }

  @Test
  void aUrlMayHoldCommas() {
    List<String> urls =
        List.of("https://a.example/rss/0,,12,00.xml", "https://b.example/rss?in=town,sport");
    assertThat(read(String.join("\n", urls))).isEqualTo(urls);
  }

  @Test
  void saysWhatItCannotUse() {
    assertThat(read("htp://a.example\nb.example\nThe Courier"))
        .containsExactly("https://b.example/");
    read("https://a.example,https://a.example/rss");
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("2 sources", "line 1, line 3");
    assertThat(warnings.get(1)).contains("only column 1 was used");
    assertThatThrownBy(() -> read("name\nThe Courier"))
        .hasMessageContaining("Found no web address in list");
  }

  @ParameterizedTest
  @CsvSource({
    "www.paper.co.uk, paper.co.uk, https://sport.paper.co.uk/, https://other.co.uk/",
    "https://feeds.paper.com/all, paper.com, http://paper.com:8080/, https://notpaper.com/",
    "ada.blogspot.com, ada.blogspot.com, https://www.ada.blogspot.com/, https://ben.blogspot.com/",
    "news.group.com, news.group.com, https://www.group.com/, https://group.com.example/",
    "m.example, m.example, https://www.m.example/, https://n.example/",
    "zürich.example, xn--zrich-kva.example, https://www.xn--zrich-kva.example/, https://zurich.example/",
    "127.0.0.1:8001/rss, 127.0.0.1:8001, http://127.0.0.1:8001/a, http://127.0.0.1:8002/a",
    "localhost:8001, localhost:8001, http://localhost:8001/a, http://localhost/a"
  })
  void anOutletIsADomainOrAnAddressWithItsPort(String typed, String name, URI own, URI other) {
    Outlet outlet = Outlet.of(List.of(new Source(Links.ofTyped(typed).orElseThrow(), null))).get(0);
    assertThat(outlet.name()).isEqualTo(name);
    assertThat(List.of(outlet.owns(own), outlet.owns(other))).containsExactly(true, false);
  }
}
