package dev.newsmill.similarity.copies;

import dev.newsmill.similarity.library.Layout;
import dev.newsmill.similarity.library.WordLists;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * MinHash in bands: gives each body some keys, of which two copies nearly always share one. One
 * more key stands for the whole body, so that equal bodies always meet.
 */
public final class Bands implements Serializable {
  private static final long serialVersionUID = 1L;

  /** About how often a pair at the threshold is to agree in one band, and at most in none. */
  private static final double ONE_AGREES = 0.25;

  private static final double NONE_AGREES = 0.002;
  private static final int MOST_ROWS = 16;
  private static final int KEYS_IN_A_PARTITION = 500_000;

  private final Shingling shingling;
  private final int rows;
  private final int[] multipliers;
  private final int[] addends;

  public Bands(Shingling shingling, long seed) {
    this.shingling = shingling;
    double threshold = Math.min(shingling.threshold(), 0.99);
    rows = (int) Math.max(2, Math.min(MOST_ROWS, Math.log(ONE_AGREES) / Math.log(threshold)));
    int bands = (int) Math.ceil(Math.log(NONE_AGREES) / Math.log(1 - Math.pow(threshold, rows)));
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
    Bundle.Sorter sorter = new Bundle.Sorter(partitions);
    for (int row = 0; row < words.size(); row++) {
      int[] body = words.body(row);
      if (body.length > 0) {
        for (long key : keys(body)) {
          sorter.add(
              Math.floorMod((int) key, partitions),
              Longs.pair((int) (key >>> 33), layout.first(block) + row));
        }
      }
    }
    return sorter.bundles();
  }

  private long[] keys(int[] body) {
    int[] least = new int[multipliers.length];
    Arrays.fill(least, Integer.MAX_VALUE);
    for (long shingle : shingling.shingles(body)) {
      lower(least, (int) shingle);
    }
    long[] keys = new long[least.length / rows + 1];
    Arrays.setAll(
        keys,
        band ->
            band == 0
                ? Shingling.digest(body, 0, body.length)
                : Shingling.digest(least, (band - 1) * rows, band * rows));
    return keys;
  }

  private void lower(int[] least, int shingle) {
    for (int i = 0; i < least.length; i++) {
      least[i] = Math.min(least[i], multipliers[i] * shingle + addends[i]);
    }
  }
}
