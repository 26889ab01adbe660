package dev.newsmill.similarity.languages;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumeralsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "360,000 died in 2011.|360000 2011",
        "360.000 und 3,5 Prozent|360000 3.5",
        "1 500 000,25 €|1500000.25",
        "in 2011 300 came|2011 300",
        "٢٠١٨ और १२|2018 12",
        "10:6, then 3, 4|10 6 3 4",
        "id 123456789012345678901234567890 7|7"
      })
  void areWrittenAlikeInEveryLanguage(String text, String numbers) {
    assertThat(Numerals.in(text)).isEqualTo(numbers);
  }
}
