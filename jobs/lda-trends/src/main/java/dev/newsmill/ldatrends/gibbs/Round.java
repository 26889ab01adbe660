package dev.newsmill.ldatrends.gibbs;

import java.io.Serializable;
import java.util.SplittableRandom;

/**
 * The input of one sampling round: all that a shard needs for one sweep.
 *
 * @param counts those of all shards together, after the last round
 * @param measured whether the shards are to report their {@link ArticleHistograms}
 */
public record Round(long seed, int number, WordTopics counts, Priors priors, boolean measured)
    implements Serializable {
  /** The same draws wherever, and however often, this round is run on the shard. */
  SplittableRandom randomFor(Shard shard) {
    long key =
        new SplittableRandom(seed).nextLong() + ((long) number << Integer.SIZE) + shard.index;
    return new SplittableRandom(new SplittableRandom(key).nextLong());
  }
}
