package dev.newsmill.vocabulary;

import dev.newsmill.text.WordBlock;
import java.io.Serializable;

/** A way to count over a whole corpus, wherever its blocks are. */
public interface Census {
  /** One step, which may run on another machine. */
  interface Step<T> extends Serializable {
    Usage apply(T input);
  }

  /**
   * Adds up the counts of all blocks, and gives the {@code most} commonest keys that pass, in any
   * order.
   *
   * @param filter gets a part of the keys at a time, with their full counts
   */
  Usage total(Step<WordBlock> count, Step<Usage> filter, int most);
}
