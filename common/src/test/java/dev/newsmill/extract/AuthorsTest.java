package dev.newsmill.extract;

import static dev.newsmill.extract.StoryPage.extract;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AuthorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          By Ada Quill, Senior Political Correspondent # Ada Quill
          By Ada Quill, Health and Science Editor # Ada Quill
          By Ada Quill, Editor, and Bo Marsh, Staff Writer # Ada Quill/Bo Marsh
          By Ada Quill, Professor of Economics, University of Sellin # Ada Quill
          By Ada Quill Chief Political Reporter # Ada Quill
          By Political Editor Ada Quill # Ada Quill
          Von Ada Quill, Chefredakteurin # Ada Quill
          Par Ada Quill, envoyée spéciale # Ada Quill
          Par Ada Quill et Bo Marsh # Ada Quill/Bo Marsh
          Por Ada Quill y Bo Marsh # Ada Quill/Bo Marsh
          By Ada Quill, The Courier # Ada Quill
          By Ada Quill and Associated Press # Ada Quill/Associated Press
          By Ada Quill, photographs by Bo Marsh # Ada Quill
          By Ada Quill and Bo Marsh on March 14, 2024 # Ada Quill/Bo Marsh
          By Ada Quill, March 14, 2024 # Ada Quill
          By Ada Quill, Thursday, Mar. 14th, 2024 # Ada Quill
          By Ada Quill March 14 at 9:30 # Ada Quill
          By Ada Quill Sept. 14th, 2023 # Ada Quill
          By Ada Quill, March 2024 # Ada Quill
          By Ada Quill, Thu, Mar 14, 2024 # Ada Quill
          By Ada Quill on Thursday, March 14, 2024 # Ada Quill
          Von Ada Quill, Donnerstag, 14. März 2024 # Ada Quill
          By Ada May 14 March 2024 # Ada May
          By Ada May, March 14, 2024 # Ada May
          By Ada March 2024-03-14 # Ada March
          By Bo Friday, 14 March 2024 # Bo Friday
          By Staff Reporter # Staff Reporter
          Centers for Disease Control and Prevention # Centers for Disease Control and Prevention
          By Food and Drug Administration # Food and Drug Administration
          By the Department for Business and Trade # the Department for Business and Trade
          Bundesamt für Seeschifffahrt und Hydrographie # Bundesamt für Seeschifffahrt und Hydrographie
          """)
  void keepsOnlyTheNamesOfAByline(String byline, String names) {
    assertThat(authors("H1<div class=byline>" + byline + "</div>TEXT")).isEqualTo(names);
    assertThat(authors("<meta name=author content='" + byline + "'>H1 TEXT")).isEqualTo(names);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "H1<p>By Ada Quill in Sellin</p>TEXT",
        "H1<p>14.03.2024 | Autorin: Ada Quill</p>TEXT",
        "H1<p>Posted by <a href=/u/7>Ada Quill</a><span>Ports desk</span></p>TEXT",
        "H1<dl><dt>Author:<dd>Ada Quill</dl>TEXT",
        "H1<p>Der Hafen wird tiefer. Von Ada Quill</p>TEXT",
        "H1<a href=/author/ada>Ada Quill</a> <a href=/author/ada>View all posts</a>TEXT",
        "<article>H1 TEXT<p>Text: Ada Quill</p></article>",
        "<meta name=author content=Courier>H1<p>By Ada Quill</p>TEXT",
        "<meta name=author content=admin>H1<p>By Ada Quill</p>TEXT"
      })
  void findsABylineInAnyForm(String page) {
    assertThat(authors(page)).isEqualTo("Ada Quill");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "H1 BYLINE TEXT</article><ul><li><a href=/x>Rovers win</a> <a rel=author href=/b>Bo Marsh</a>",
        "H1 BYLINE TEXT<div><h3><a href=/x>Parking fees rise</a></h3><p class=byline>By Bo Marsh</div>",
        "H1 BYLINE TEXT</article><aside><p>By Bo Marsh</aside>",
        "H1 BYLINE TEXT<div class=comments><meta itemprop=author content='Bo Marsh'>Good.</div>",
        "H1 BYLINE<figure><img><figcaption><span class=author>Bo Marsh</span></figcaption></figure>TEXT",
        "H1 BYLINE<p>Photo: <a rel=author href=/b>Bo Marsh</a></p>TEXT",
        "H1 BYLINE<p>By Monday, Bo Marsh had left.</p>TEXT",
        "H1 BYLINE<h2>Von Sellin nach Binz</h2>TEXT"
      })
  void takesNobodyElseForAnAuthor(String page) {
    String byline = "<p>By <a rel=author href=/a>Ada Quill</a></p>";

    assertThat(authors("<article>" + page.replace("BYLINE", byline))).isEqualTo("Ada Quill");
    assertThat(authors("<article>" + page.replace("BYLINE", ""))).isEmpty();
  }

  @Test
  void keepsWholeWhatJsonLdCallsAnOrganisation() {
    assertThat(authors(linked("Organization", "Quill and Marsh"))).isEqualTo("Quill and Marsh");
  }

  @Test
  void addsTheAuthorsThatOnlyAMetaTagHas() {
    String tag = "<meta name=author content='Ada Quill, Bo Marsh'>";

    assertThat(authors(tag + linked("Person", "Ada Quill"))).isEqualTo("Ada Quill/Bo Marsh");
  }

  private static String linked(String type, String name) {
    return "<script type=application/ld+json>{'@type': 'Article', 'author': {'@type': '%s', 'name': '%s'}}</script>"
        .formatted(type, name);
  }

  private static String authors(String page) {
    return String.join("/", extract(page).authors());
  }
}
