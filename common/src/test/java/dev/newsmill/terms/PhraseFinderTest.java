package dev.newsmill.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.terms.PhraseFinder.Occurrence;
import org.junit.jupiter.api.Test;

class PhraseFinderTest {
  @Test
  void givesTheOffsetsOfEveryMatch() {
    String text = "Große 😷 COVID 19, " + "the board met. ".repeat(30) + "covid-195 covid–19";
    PhraseFinder finder = new PhraseFinder("covid-19");
    assertThat(finder.find(text))
        .containsExactly(
            new Occurrence(text, 9, 17), new Occurrence(text, text.length() - 8, text.length()));
    assertThat(finder.count(text)).isEqualTo(2);
    assertThat(finder.find("covid")).isEmpty();
  }

  @Test
  void matchesMayTouch() {
    assertThat(new PhraseFinder("病毒").find("病毒病毒"))
        .containsExactly(new Occurrence("病毒病毒", 0, 2), new Occurrence("病毒病毒", 2, 4));
  }

  @Test
  void offsetsPointIntoTheComposedText() {
    assertThat(new PhraseFinder("café").find("e\u0301 Cafe\u0301."))
        .containsExactly(new Occurrence("é Café.", 2, 6));
  }

  @Test
  void theSyntaxOfTermsIsLiteral() {
    assertThat(new PhraseFinder("m*a*s*h, (1970)").find("See M*A*S*H, (1970)."))
        .extracting(Occurrence::match)
        .containsExactly("M*A*S*H, (1970)");
    assertThat(new PhraseFinder("vaccin*").count("vaccine")).isZero();
  }

  @Test
  void aPhraseOfDashesIsRefused() {
    assertThat(PhraseFinder.isSearchable(" - ")).isFalse();
    assertThatThrownBy(() -> new PhraseFinder(" - ")).hasMessageContaining("nothing to match");
  }
}
