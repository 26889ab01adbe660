package dev.newsmill.extract;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ShingleScoreTest {
  private final ShingleScore score = new ShingleScore();

  @Test
  void comparesRunsOfFourWordsWhateverThePunctuation() {
    score.add("a b, c. d e", "a b c d x y z");
    assertThat(score.precision()).isEqualTo(0.5);
    assertThat(score.recall()).isEqualTo(0.25);
    assertThat(score.f1()).isEqualTo(1.0 / 3);
  }

  @Test
  void countsAnEmptyExtractionAgainstRecallOnly() {
    score.add("a b", "a b");
    score.add("", "a b c d");
    assertThat(score.precision()).isEqualTo(1);
    assertThat(score.recall()).isEqualTo(0.5);
  }
}
