package dev.newsmill.similarity;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.function.FailableConsumer;

/** Times work that is repeated in one JVM. */
final class Stopwatch {
  private Stopwatch() {}

  /** The seconds of each pass. */
  static List<Double> time(int passes, FailableConsumer<Integer, IOException> work)
      throws IOException {
    List<Double> seconds = new ArrayList<>();
    for (int pass = 0; pass < passes; pass++) {
      long start = System.nanoTime();
      work.accept(pass);
      seconds.add((System.nanoTime() - start) / 1e9);
    }
    return seconds;
  }
}
