package dev.newsmill.similarity.copies;

import dev.newsmill.similarity.library.Layout;
import dev.newsmill.similarity.library.WordLists;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * MinHash signatures, banded for locality-sensitive hashing (LSH). Each body gets a key for each
 * band, and two near-duplicates nearly always share one. One more key stands for the whole body, so
 * equal bodies always do.
 */
public final class Bands implements Serializable {
  private static final long serialVersionUID = 1L;

  /** About how often a pair at the threshold is to agree in one band, and at most in none. */
  private static final double BAND_COLLISION_RATE = 0.25;

  private static final double MISS_RATE = 0.002;
  private static final int MAX_ROWS = 16;
  private static final int KEYS_IN_A_PARTITION = 500_000;

  private final Shingling shingling;
  private final int rows;
  private final int[] multipliers;
  private final int[] addends;

  public Bands(Shingling shingling, long seed) {
    this.shingling = shingling;
    double threshold = Math.min(shingling.threshold(), 0.99);
    rows =
        (int) Math.max(2, Math.min(MAX_ROWS, Math.log(BAND_COLLISION_RATE) / Math.log(threshold)));
    int bands = (int) Math.ceil(Math.log(MISS_RATE) / Math.log(1 - Math.pow(threshold, rows)));
    SplittableRandom random = new SplittableRandom(seed);
    multipliers = random.ints((long) rows * bands).map(any -> any | 1).toArray();
    addends = random.ints((long) rows * bands).toArray();
  }

  public int partitions(Layout layout) {
    return (int)
        (1 + (long) layout.articles() * (multipliers.length / rows + 1) / KEYS_IN_A_PARTITION);
  }

  /** Pairs of a key and an article's number, for {@link Buckets}. */
  public List<Bundle> keys(WordLists words, int block, Layout layout) {
    int partitions = partitions(layout);
    Bundle.Builder bundles = new Bundle.Builder(partitions);
    for (int row = 0; row < words.size(); row++) {
      int[] body = words.body(row);
      if (body.length > 0) {
        for (long key : keys(body)) {
          bundles.add(
              Math.floorMod((int) key, partitions),
              IntPairs.pair((int) (key >>> 33), layout.first(block) + row));
        }
      }
    }
    return bundles.build();
  }

  private long[] keys(int[] body) {
    int[] signature = new int[multipliers.length];
    Arrays.fill(signature, Integer.MAX_VALUE);
    for (long shingle : shingling.shingles(body)) {
      lower(signature, (int) shingle);
    }
    long[] keys = new long[signature.length / rows + 1];
    Arrays.setAll(
        keys,
        band ->
            band == 0
                ? Shingling.digest(body, 0, body.length)
                : Shingling.digest(signature, (band - 1) * rows, band * rows));
    return keys;
  }

  private void lower(int[] signature, int shingle) {
    for (int i = 0; i < signature.length; i++) {
      signature[i] = Math.min(signature[i], multipliers[i] * shingle + addends[i]);
    }
  }
}
