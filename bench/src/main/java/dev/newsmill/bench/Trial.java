package dev.newsmill.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * One sampler's task. At its end it writes a line of "article word topic" for each token to {@code
 * dump}.
 */
public record Trial(Tokens tokens, int topics, int seed, Path dump) {
  public static final int THREADS = 2;

  /** Takes NAME TOKENS_FILE TOPICS SEED DUMP. */
  public static Trial of(String[] args) throws IOException {
    return new Trial(
        Tokens.read(Path.of(args[1])),
        Integer.parseInt(args[2]),
        Integer.parseInt(args[3]),
        Path.of(args[4]));
  }

  /** A point of the trace with which a sampler answers. */
  public static List<Double> point(long startNanos, double logLikelihood) {
    return List.of((System.nanoTime() - startNanos) / 1e9, logLikelihood);
  }
}
