package dev.newsmill.similarity;

import dev.newsmill.job.ComputeContext;
import dev.newsmill.similarity.library.Layout;
import dev.newsmill.similarity.library.Library;

/**
 * Decides whether a command's tasks run on Spark or on the driver's threads. The tasks and their
 * results are the same, but Spark takes seconds to start and to warm up.
 */
record RunnerChoice(SimilaritySettings settings, ComputeContext compute) {
  /** Up to this many words, the driver has searched them before Spark could have started. */
  private static final long MAX_QUERY_WORDS = 50_000_000;

  /** About how many bytes of heap a character of the input takes, at the most. */
  private static final int BYTES_PER_CHARACTER = 8;

  /** The share of the heap that the driver's threads may fill is one in this many. */
  private static final int HEAP_DIVISOR = 4;

  private static final int BYTES_PER_OFFER = Integer.BYTES + Long.BYTES;
  private static final int BYTES_PER_WEIGHT = Integer.BYTES + Float.BYTES;
  private static final int BYTES_PER_ROW = 64;

  /** An article's embedding is held a few times. */
  private static final int BYTES_OF_EMBEDDINGS = 8 << 10;

  /** The characters that may be read without Spark. A job for a cluster always runs there. */
  long maxDriverText() {
    long affordable = Runtime.getRuntime().maxMemory() / HEAP_DIVISOR / BYTES_PER_CHARACTER;
    return compute.isLocal() ? Math.min(settings.maxDriverText(), affordable) : 0;
  }

  /** A query looks at one block at a time, and shuffles nothing. */
  SimilarityContext forQueries(Library index) {
    return context(index, index.catalogue().words() <= MAX_QUERY_WORDS);
  }

  /**
   * The driver holds every shuffle whole, and those grow with {@code top} and with the blocks. It
   * takes the text that is read beside the input.
   */
  SimilarityContext forAllPairs(Library index, long furtherCharacters) {
    Layout layout = index.layout();
    int top = settings.wanted(layout.articles()).top();
    double rows = (double) layout.articles() * top;
    double bytes =
        rows * (BYTES_PER_ROW + BYTES_PER_OFFER * layout.blocks() / 2.0)
            + (double) index.catalogue().weights()
                * BYTES_PER_WEIGHT
                * Math.min(top, layout.blocks())
            + (double) furtherCharacters * BYTES_PER_CHARACTER
            + (settings.embeddings().isPresent()
                ? (double) layout.articles() * BYTES_OF_EMBEDDINGS
                : 0);
    return context(index, bytes < (double) maxDriverText() * BYTES_PER_CHARACTER);
  }

  private SimilarityContext context(Library index, boolean onDriver) {
    return new SimilarityContext(
        index, onDriver ? compute.driverRunner() : compute.sparkRunner(), compute);
  }
}
