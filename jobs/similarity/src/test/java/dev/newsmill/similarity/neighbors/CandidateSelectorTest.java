package dev.newsmill.similarity.neighbors;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.similarity.library.Layout;
import dev.newsmill.similarity.library.Vectors;
import java.util.List;
import org.junit.jupiter.api.Test;

class CandidateSelectorTest {
  @Test
  void isFilledUpWhenARareWordUsesUpTheDepth() {
    Vectors.Builder reprints = new Vectors.Builder(0);
    for (int row = 0; row < 100; row++) {
      reprints.add(0, 0.01f);
      reprints.add(1 + row / 2, 0.99f);
      reprints.endRow();
    }
    Vectors vectors = reprints.build();
    Effort effort = new Effort(50, 11, 1);
    Impacts slice =
        Impacts.of(new Space(new Layout(List.of(100)), 51, block -> vectors), 0, effort);

    assertThat(new CandidateSelector(slice, effort).of(vectors, 98, 10))
        .hasSize(11)
        .doesNotHaveDuplicates()
        .contains(98, 99);
  }
}
