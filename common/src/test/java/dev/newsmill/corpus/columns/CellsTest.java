package dev.newsmill.corpus.columns;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      value = {
        "By Ada Okafor, Bo Li and Cy Dunn # Ada Okafor/Bo Li/Cy Dunn",
        "Okafor, Ada; Li, Bo # Okafor, Ada/Li, Bo",
        "['Ada Okafor', \"Bo O'Li\"] # Ada Okafor/Bo O'Li",
        "van der Berg, Ada and King, Bo Li, Jr. # van der Berg, Ada/King, Bo Li, Jr.",
        "García Márquez, Gabriel|Smith Jr., John # García Márquez, Gabriel/Smith Jr., John",
        "Ada Okafor, Bo Li, Jr. # Ada Okafor/Bo Li, Jr.",
        "By ADA OKAFOR AND BO LI # ADA OKAFOR/BO LI",
        "[\"Jos\\u00e9 Li\", \"Bo \\\"B\\\" Li\"] # José Li/Bo \"B\" Li",
        "[u'Jos\\xe9 O\\'Li', 'Li, Bo'] # José O'Li/Li, Bo",
        "[] # ``"
      })
  void splitsAuthors(String cell, String names) {
    assertThat(String.join("/", Cells.authors(List.of(cell)))).isEqualTo(names);
  }

  @Test
  void turnsMarkupIntoParagraphs() {
    assertThat(
            Cells.paragraphs(
                List.of("<p>Fish &amp; <b>chips</b></p><script>x()</script><p>Two</p>")))
        .isEqualTo("Fish & chips\n\nTwo");
    assertThat(Cells.line(List.of("\033[1mIt&#8217;s\033[0m\n on"))).isEqualTo("It’s on");
  }

  @Test
  void aTitleLosesItsFormattingButNoOtherTag() {
    assertThat(Cells.line(List.of("<b>Fish</b> &amp; chips"))).isEqualTo("Fish & chips");
    String title = "Why <script>x()</script> broke the site";
    assertThat(Cells.line(List.of(title))).isEqualTo(title);
  }

  @Test
  void leavesWhatOnlyLooksLikeMarkup() {
    String text = "AT&T <T> and Barnes <B> rose; 3 < 4 > 2.";
    assertThat(Cells.paragraphs(List.of(text))).isEqualTo(text);
  }
}
