package dev.newsmill.warccounter.tally;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SitesTest {
  @ParameterizedTest
  @CsvSource({
    "Example.com,https://www.example.com./a,true",
    "https://example.com/,http://user@example.com:81,true",
    "*.example.com,https://a.b.example.com,true",
    "www.example.com,https://sport.example.com,false",
    "example.com,https://examples.com,false",
    "example.com,https://example.com@other.org/,false",
    "fähre.example,https://xn--fhre-loa.example/,true",
    "xn--fhre-loa.example,https://www.Fähre.example/,true",
    "gov.uk,dns:www.gov.uk,false"
  })
  void holdsAHostAndItsSubdomains(String site, String url, boolean held) {
    assertThat(Sites.parse(List.of(site)).contains(url)).isEqualTo(held);
  }

  @Test
  void takesListsAndRepeats() {
    assertThat(Sites.parse(List.of("b.example, a.example", "B.example")).hosts())
        .containsExactly("a.example", "b.example");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "example.com/news", "example.com:8080", "the guardian", "a..b"})
  void refusesWhatIsNoHost(String site) {
    assertThatThrownBy(() -> Sites.parse(List.of(site))).hasMessageContaining("is not a site");
  }
}
