package dev.newsmill.vocabulary;

import dev.newsmill.text.WordBlock;
import java.io.Serializable;

/** Map-reduce of term counts over all blocks of a corpus, on Spark or in memory. */
public interface Census {
  /** A map or filter function, which may run on another machine. */
  interface Step<T> extends Serializable {
    Usage apply(T input);
  }

  /**
   * Adds up the counts of all blocks, and gives the {@code limit} commonest keys that pass, in any
   * order.
   *
   * @param filter gets a part of the keys at a time, with their full counts
   */
  Usage total(Step<WordBlock> count, Step<Usage> filter, int limit);
}
