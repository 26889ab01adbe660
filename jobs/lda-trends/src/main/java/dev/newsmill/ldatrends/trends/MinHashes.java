package dev.newsmill.ldatrends.trends;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.sorting.IndirectSort;
import dev.newsmill.Internal;
import dev.newsmill.vocabulary.Document;
import java.io.Serializable;
import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * The MinHash signatures of some articles' runs of three terms, packed into one array so that they
 * travel in bulk. It finds the articles that copy an earlier one.
 */
@Internal
public final class MinHashes implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int SHINGLE = 3;
  private static final int HASHES = 64;

  /** A band is two hashes of 16 bits. */
  private static final int BANDS = HASHES / 2;

  /**
   * Of the later article's shingles. One that is mostly new text is no copy, whatever it quotes.
   */
  private static final double COPIED_SHARE = 2 / 3.0;

  /** Fewer equal hashes say too little about articles of very different lengths. */
  private static final int MIN_EQUAL = HASHES / 4;

  private static final int[] FACTORS =
      new SplittableRandom(1).ints(HASHES).map(it -> it | 1).toArray();

  private static final int SHINGLES = BANDS;
  private static final int WIDTH = BANDS + 1;

  private int[] signatures = new int[WIDTH];
  private long[] places = new long[1];
  private long[] seconds = new long[1];
  private long[] ids = new long[1];
  private int size;

  /** {@code place} is the caller's name for the article, which has a date and terms. */
  public void add(long place, Document document) {
    grow(1);
    int[] terms = document.terms();
    int length = Math.min(SHINGLE, terms.length);
    int[] least = new int[HASHES];
    Arrays.fill(least, Integer.MAX_VALUE);
    for (int start = 0; start + length <= terms.length; start++) {
      int shingle = 0;
      for (int i = start; i < start + length; i++) {
        shingle = BitMixer.mix32(shingle + terms[i] + 1);
      }
      lower(least, shingle);
    }
    for (int band = 0; band < BANDS; band++) {
      signatures[size * WIDTH + band] =
          BitMixer.mix32(least[2 * band]) << Short.SIZE
              | BitMixer.mix32(least[2 * band + 1]) >>> Short.SIZE;
    }
    signatures[size * WIDTH + SHINGLES] = terms.length - length + 1;
    places[size] = place;
    seconds[size] = requireNonNull(document.heading().published()).getEpochSecond();
    ids[size++] = hashOf(document.heading().id());
  }

  public MinHashes addAll(MinHashes other) {
    grow(other.size);
    System.arraycopy(other.signatures, 0, signatures, size * WIDTH, other.size * WIDTH);
    System.arraycopy(other.places, 0, places, size, other.size);
    System.arraycopy(other.seconds, 0, seconds, size, other.size);
    System.arraycopy(other.ids, 0, ids, size, other.size);
    size += other.size;
    return this;
  }

  /** The places of the articles from this time on that copy an earlier one. */
  public long[] copiesSince(Instant time) {
    int[] earliestFirst =
        IndirectSort.mergesort(
            0,
            size,
            (a, b) ->
                seconds[a] != seconds[b]
                    ? Long.compare(seconds[a], seconds[b])
                    : Long.compare(ids[a], ids[b]));
    BitSet copies = new BitSet();
    // Only the first and the latest of a bucket are compared, so a flood does not cost its square.
    IntIntHashMap first = new IntIntHashMap(size);
    IntIntHashMap latest = new IntIntHashMap(size);
    for (int band = 0; band < BANDS; band++) {
      first.clear();
      latest.clear();
      for (int row : earliestFirst) {
        int bucket = signatures[row * WIDTH + band];
        if (!first.putIfAbsent(bucket, row)) {
          int earliest = first.get(bucket);
          if (!copies.get(row)
              && (isCopyOf(row, earliest)
                  || isCopyOf(row, latest.getOrDefault(bucket, earliest)))) {
            copies.set(row);
          }
          latest.put(bucket, row);
        }
      }
    }
    return copies.stream()
        .filter(row -> seconds[row] >= time.getEpochSecond())
        .mapToLong(row -> places[row])
        .toArray();
  }

  static long hashOf(String id) {
    long hash = 0;
    for (int i = 0; i < id.length(); i++) {
      hash = BitMixer.mix64(hash + id.charAt(i));
    }
    return hash;
  }

  private static void lower(int[] least, int shingle) {
    for (int i = 0; i < HASHES; i++) {
      least[i] = Math.min(least[i], FACTORS[i] * shingle);
    }
  }

  private boolean isCopyOf(int row, int other) {
    int equal = 0;
    for (int band = 0; band < BANDS; band++) {
      int difference = signatures[row * WIDTH + band] ^ signatures[other * WIDTH + band];
      equal += (difference >>> Short.SIZE == 0 ? 1 : 0) + (difference << Short.SIZE == 0 ? 1 : 0);
    }
    int own = signatures[row * WIDTH + SHINGLES];
    int others = signatures[other * WIDTH + SHINGLES];
    // From the Jaccard similarity, which the share of equal hashes estimates.
    double shared = ((double) own + others) * equal / (HASHES + equal);
    return equal >= MIN_EQUAL && shared >= COPIED_SHARE * own;
  }

  private void grow(int more) {
    if (size + more > places.length) {
      int room = Math.max(size + more, size + size / 2);
      signatures = Arrays.copyOf(signatures, Math.multiplyExact(room, WIDTH));
      places = Arrays.copyOf(places, room);
      seconds = Arrays.copyOf(seconds, room);
      ids = Arrays.copyOf(ids, room);
    }
  }
}
