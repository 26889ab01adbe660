package dev.newsmill.ldatrends.facets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;

class WordFrequenciesTest {
  private static WordFrequencies of(int... counts) {
    WordFrequencies frequencies = new WordFrequencies();
    for (int term = 0; term < counts.length; term++) {
      int[] uses = new int[counts[term]];
      Arrays.fill(uses, term);
      frequencies.add(uses);
    }
    return SerializationUtils.clone(frequencies);
  }

  @Test
  void scoresByTheLogOddsWithAPriorSoThatOneUseCountsLittle() {
    WordFrequencies own = of(40, 1, 59, 100);
    WordFrequencies all = of(10, 0, 41, 1749).add(own);

    List<WordFrequencies.Score> scores = own.distinctive(all, 10);

    assertThat(scores).map(WordFrequencies.Score::term).containsExactly(2, 0, 1);
    double expected =
        (Math.log(90.0 / (2200 - 90)) - Math.log(60.0 / (3800 - 60)))
            / Math.sqrt(1 / 90.0 + 1 / 60.0);
    assertThat(scores.get(1).z()).isCloseTo(expected, within(1e-12));
    assertThat(all.distinctive(all, 10)).isEmpty();
  }
}
