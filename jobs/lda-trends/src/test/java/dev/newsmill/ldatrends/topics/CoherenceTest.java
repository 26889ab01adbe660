package dev.newsmill.ldatrends.topics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class CoherenceTest {
  @Test
  void isTheMeanNpmiOverAllArticles() {
    List<int[]> topics =
        List.of(
            new int[] {0, 1}, new int[] {0, 2}, new int[] {0, 3}, new int[] {0, 4}, new int[] {0});
    Coherence coherence =
        new Coherence(topics, List.of(new int[] {0, 0, 1, 3, 4}, new int[] {0, 1}))
            .add(new Coherence(topics, List.of(new int[] {2, 3}, new int[] {2})));
    assertThat(coherence.of(0)).as("never apart").isCloseTo(1, within(1e-12));
    assertThat(coherence.of(1)).as("never together").isEqualTo(-1);
    assertThat(coherence.of(2)).as("by chance").isCloseTo(0, within(1e-12));
    assertThat(coherence.of(3)).isCloseTo(0.5, within(1e-12));
    assertThat(coherence.of(4)).as("no pair").isZero();
  }
}
