package dev.newsmill.corpus;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportInputTest extends Folder {
  private static final String CLASSIC =
      """
      Download Request: Selected Items: 1-2
      Terms: (ferry)

                                     1 of 2 DOCUMENTS

                                     The Example Post

                            March 4, 2024 Monday 4:30 PM EST
                                       Edition 1;

      FERRIES: Council approves
      harbour bridge

      BYLINE: By Ada Okafor, Transport Editor

      SECTION: NEWS; Pg. 4

      LENGTH: 21 words

      LONDON: The council voted
      for a bridge.

      MAYOR: Good night.

      LOAD-DATE: March 5, 2024

      LANGUAGE: ENGLISH

      GRAPHIC: The harbour at dawn

                            Copyright 2024 Example Post Ltd
                                  All Rights Reserved

                                     Dokument 2 von 2

                                       Der Beispielbote

                                  Donnerstag 14. März 2024

      Hochwasser sperrt Straße

      AUTOR: Von Jan Berg

      RUBRIK: POLITIK; S. 2; Ausg. 63

      LÄNGE: 5 Wörter

      Der Regen sperrte die Straße.

      UPDATE: 15. März 2024

      SPRACHE: GERMAN; DEUTSCH

                            Copyright 2024 Beispiel Verlag
      """;

  private static final String UNI =
      """
      *Job Number: 123
      *Documents (2)
      1. Corrections: March 1, 2024
      *Client/Matter: -None-
      *Search Terms: 2024 ferries
      News
      *Corrections: March 1, 2024
      The Example Post
      March 4, 2024, Monday, 2ND EDITION

      Copyright 2024 Example Post Ltd
      *Section:\u00a0NEWS; Pg. 4
      *Length:\u00a021 words
      *Byline:\u00a0Ada Okafor and Bo Li; Cy Ray contributed reporting.
      *Highlight:\u00a0In short.
      *Body
      The council voted for a bridge.
      Updated: March 5, 2024
      Share this
      Work starts in spring.
      *Graphic
      The harbour at dawn
      *Classification
      *Language:\u00a0ENGLISH
      *Subject:\u00a0BRIDGES (90%)
      *Load-Date:\u00a0March 5, 2024
      *End of Document
      *Flood closes road
      The Example Post
      Correction Appended
      Copyright 2024 Example Post Ltd
      *Length:\u00a05 words
      *Body
      Rain closed the road.
      *Load-Date:\u00a0March 14, 2024
      *End of Document
      """;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void readsClassicNexisAsText(String charset) throws IOException {
    assertThat(
            Read.of(write("news.TXT", CLASSIC.replace("\n", "\r\n").getBytes(charset))).articles())
        .map(Read::fields)
        .containsExactly(
            List.of(
                "FERRIES: Council approves harbour bridge",
                "2024-03-04T21:30:00Z",
                "The Example Post",
                "NEWS",
                List.of("Ada Okafor"),
                "LONDON: The council voted for a bridge.\n\nMAYOR: Good night.",
                "en"),
            List.of(
                "Hochwasser sperrt Straße",
                "2024-03-14T00:00:00Z",
                "Der Beispielbote",
                "POLITIK",
                List.of("Jan Berg"),
                "Der Regen sperrte die Straße.",
                "de"));
  }

  @Test
  void readsClassicNexisAsHtmlWhoseLabelsAreUnknown() throws IOException {
    String article =
        """
        <!-- Hide XML section from browser
        <DOC NUMBER=1>
        <DOCFULL> -->
        <div><p><span>Avisen</span></p></div>
        <div><p><span>14. marts 2024</span><br><span>1. udgave</span></p></div>
        <div><p><span>SPORT: Byen vinder</span></p></div>
        <div><p><span>FORFATTER: </span><span>Ida Holm</span></p></div>
        <div><p><span>LÆNGDE: </span><span>9 ord</span></p></div>
        <div><p><span>STED: </span><span>Odense</span></p></div>
        <div><p><span>ODENSE: Byen <b>vandt</b>.</span></p><p><span>TRÆNER: Tak.</span></p></div>
        <div><p><span>EMNE: </span><span>FODBOLD</span></p></div>
        <div><p><span>INDLÆST: </span><span>15. marts 2024</span></p></div>
        <div><p><span>SPROG: </span><span>DANISH</span></p></div>
        <div><p><span>Copyright 2024 Avisen<br>Alle rettigheder forbeholdes</span></p></div>
        <!-- Hide XML section from browser
        </DOCFULL>
        </DOC> -->
        """;
    Read read =
        Read.of(write("a.html", "<html><body>" + article + article + article.substring(0, 300)));
    assertThat(read.articles())
        .hasSize(2)
        .map(Read::fields)
        .containsOnly(
            Arrays.asList(
                "SPORT: Byen vinder",
                "2024-03-14T00:00:00Z",
                "Avisen",
                null,
                List.of("Ida Holm"),
                "ODENSE: Byen vandt.\n\nTRÆNER: Tak.",
                "da"));
    assertThat(read.warnings()).contains("row 3 (a Nexis document that breaks off)");
  }

  @Test
  void readsNexisUniAsDocxAndSavedAsText() throws IOException {
    for (Path file :
        List.of(write("Files (2).DOCX", docx(UNI)), write("saved.txt", UNI.replace("*", "")))) {
      Read read = Read.of(file);
      assertThat(read.articles())
          .map(Read::fields)
          .containsExactly(
              List.of(
                  "Corrections: March 1, 2024",
                  "2024-03-04T00:00:00Z",
                  "The Example Post",
                  "NEWS",
                  List.of("Ada Okafor", "Bo Li"),
                  "The council voted for a bridge.\n\nUpdated: March 5, 2024\n\nShare this\n\nWork starts in spring.",
                  "en"),
              Arrays.asList(
                  "Flood closes road",
                  "2024-03-14T00:00:00Z",
                  "The Example Post",
                  null,
                  List.of(),
                  "Rain closed the road.",
                  "en"));
      assertThat(read.articles().get(0).summary()).isEqualTo("In short.");
      assertThat(read.warnings()).hasLineCount(1).contains("the day on which Nexis loaded it");
    }
  }

  @Test
  void readsNexisUniInALanguageThatIsNotListed() throws IOException {
    String article =
        """
        Powódź zamyka drogę
        Gazeta Przykładowa
        14 marca 2024 czwartek
        Copyright 2024 Gazeta
        Dział: KRAJ
        Długość: 120 słów
        Autor: Jan Kowal
        Treść
        Deszcz zamknął drogę nad rzeką, a rolnicy przenieśli swoje owce na wyżej położone pola.
        Data załadowania: 15 marca 2024
        Koniec dokumentu
        """;
    assertThat(Read.of(write("a.txt", article.repeat(900))).articles())
        .hasSize(900)
        .map(a -> Read.fields(a).subList(0, 6))
        .containsOnly(
            List.of(
                "Powódź zamyka drogę",
                "2024-03-14T00:00:00Z",
                "Gazeta Przykładowa",
                "KRAJ",
                List.of("Jan Kowal"),
                "Deszcz zamknął drogę nad rzeką, a rolnicy przenieśli swoje owce na wyżej położone pola."));
  }

  @Test
  void readsBothLayoutsOfFactivaInAnyLanguage() throws IOException {
    Read read =
        Read.of(
            write(
                "Factiva.html",
                """
                <html><head><title>Factiva</title></head><body><script>%s</script>
                <div class="article"><div class="article jaArticle"><p></p><div>社会</div>
                <div id="hd"><span class="jaHeadline counted">1) 橋を承認</span></div><div class="author">山田 花子</div>
                <div>120 文字</div><div>2024 年 3 月 4 日</div><div>午後 05:32</div><div>例新聞</div><div>REI</div>
                <p class="articleParagraph">町議会は<b>橋</b>を承認した。</p><p>写真</p><p>文書 REI0000020240304ek3400001</p></div></div>
                <div class="lastarticle"><div class="article frArticle"><table>
                <tr><td class="index"><b>HD</b>&nbsp;</td><td><span class="frHeadline">La crue</span></td></tr>
                <tr><td class="index"><b>BY</b></td><td>Par Léa Roux</td></tr>
                <tr><td class="index"><b>PD</b></td><td>14 mars 2024</td></tr>
                <tr><td class="index"><b>SN</b></td><td>L'Exemple</td></tr>
                <tr><td class="index"><b>LP</b></td><td><p class="articleParagraph">Il pleut.</p></td></tr>
                <tr><td class="index"><b>TD</b></td><td><p class="articleParagraph">La route ferme.</p></td></tr>
                <tr><td class="index"><b>AN</b></td><td>Document EXEM000020240314ek3e00002</td></tr></table></div></div>
                <div id="footer">© Factiva</div></body></html>
                """
                    .formatted("x;".repeat(200_000))));
    assertThat(read.articles())
        .map(Read::fields)
        .containsExactly(
            List.of(
                "橋を承認", "2024-03-04T17:32:00Z", "例新聞", "社会", List.of("山田 花子"), "町議会は橋を承認した。", "ja"),
            Arrays.asList(
                "La crue",
                "2024-03-14T00:00:00Z",
                "L'Exemple",
                null,
                List.of("Léa Roux"),
                "Il pleut.\n\nLa route ferme.",
                "fr"));
    assertThat(read.ids())
        .containsExactly("REI0000020240304ek3400001", "EXEM000020240314ek3e00002");
  }

  @ParameterizedTest
  @CsvSource({
    "Document 1 of 2|Bridge|Author: Ada Okafor|Full text: The council voted.|ProQuest document ID: 123|, ProQuest",
    "Bridge|21 words|4 March 2024|The council voted.|Document EXPO000020240304ek3400000|, Factiva",
    "Bridge|Length: 21 words|The council voted.|, Nexis",
    "Bridge|The council voted.|Record Number: 17A3F0|, NewsBank",
    "Title: Bridge|Date: 2024-03-04|The council voted.|, labelled records"
  })
  void refusesManyArticlesInAnUnknownFormByName(String article, String name) throws IOException {
    String text = article.replace("|", "\n").repeat(3);
    assertThat(Read.error(write("a.txt", text))).contains("many articles", name);
    assertThat(Read.error(write("a.docx", docx(text)))).contains("many articles", name);
    assertThat(Read.error(write("a.html", "<html><p>" + text.replace("\n", "<p>"))))
        .contains("many articles", name);
  }

  @Test
  void keepsAHeadingOfTheTextThatTheStatedLengthCounts() throws IOException {
    String text =
        "The town won.\n*Notes\n"
            + "word ".repeat(20)
            + "end\n*When: March 9, 2024\n*Tickets: five pounds\n";
    String article =
        "*Win\nThe Post\nMarch 4, 2024\n*Length: 32 words\n*Body\n" + text + "*End of Document\n";
    assertThat(Read.of(write("a.docx", docx(article))).bodies())
        .containsExactly(text.replace("*", "").strip().replace("\n", "\n\n"));
  }

  @Test
  void warnsOfExportsThatWereJoinedAndOfATextWithManyDates() throws IOException {
    String uni = UNI.replace("*", "");
    for (String joined : List.of(CLASSIC + "\n" + uni, uni + CLASSIC)) {
      assertThat(Read.of(write("a.txt", joined)).warnings()).contains("seems to hold others");
    }
    assertThat(
            Read.of(write("a.txt", uni + uni.replace("End of Document", "Ende des Dokuments")))
                .articles())
        .hasSize(4);
    String dated = "Bridge\nThe Post, March 4, 2024\n" + "word ".repeat(30) + "\n";
    assertThat(Read.of(write("b.txt", dated.repeat(3))).warnings()).contains("read as one article");
    assertThat(Read.error(write("c.txt", (dated + "=".repeat(20) + "\n").repeat(3))))
        .contains("many articles");
  }
}
