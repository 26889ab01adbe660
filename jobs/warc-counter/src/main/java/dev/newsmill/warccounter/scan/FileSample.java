package dev.newsmill.warccounter.scan;

import dev.newsmill.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** The files that --max-files takes. */
@Internal
public final class FileSample {
  private FileSample() {}

  /** At most {@code most} positions in a list: one from each of that many equal stretches. */
  public static List<Integer> draw(int listed, int most, long seed) {
    int size = Math.min(most, listed);
    SplittableRandom random = new SplittableRandom(seed);
    List<Integer> drawn = new ArrayList<>();
    for (long i = 0; i < size; i++) {
      drawn.add(random.nextInt((int) (i * listed / size), (int) ((i + 1) * listed / size)));
    }
    return drawn;
  }
}
