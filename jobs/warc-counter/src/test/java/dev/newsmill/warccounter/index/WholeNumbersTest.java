package dev.newsmill.warccounter.index;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WholeNumbersTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "1200000",
        "1200000.0",
        "1200000,00",
        "1,200,000",
        "1.200.000",
        "1 200 000",
        "1.2e+06"
      })
  void readsTheUsualSpellings(String text) {
    assertThat(WholeNumbers.parse(text)).contains(1_200_000L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NA", "-1", "1.5", "0x10", "1e99", "99999999999999999999"})
  void refusesTheRest(String text) {
    assertThat(WholeNumbers.parse(text)).isEmpty();
  }
}
