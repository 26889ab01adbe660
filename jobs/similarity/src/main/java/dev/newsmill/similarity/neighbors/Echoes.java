package dev.newsmill.similarity.neighbors;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.library.Vectors;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Articles with repeated vectors, which a search can leave out. Of many with one vector, only the
 * first K + 1 can be among anyone's top K, since ties break by number. Each later one has the
 * neighbours of the last of those, its stand-in.
 */
public final class Echoes implements Serializable {
  static final int NONE = -1;

  private static final long serialVersionUID = 1L;

  private final int[] repeated;
  private final int[] standIns;

  /** Takes the {@link #digests} of all articles, in their order. */
  public Echoes(long[] digests, int top) {
    long[] sorted = digests.clone();
    Arrays.sort(sorted);
    LongIntHashMap seen = new LongIntHashMap();
    for (int at = top + 1; at < sorted.length; at++) {
      if (sorted[at] == sorted[at - top - 1]) {
        seen.put(sorted[at], 0);
      }
    }
    LongIntHashMap lastKept = new LongIntHashMap();
    IntArrayList foundRepeats = new IntArrayList();
    IntArrayList foundStandIns = new IntArrayList();
    for (int number = 0; number < digests.length; number++) {
      long digest = digests[number];
      if (seen.containsKey(digest) && seen.addTo(digest, 1) <= top + 1) {
        lastKept.put(digest, number);
      } else if (seen.containsKey(digest)) {
        foundRepeats.add(number);
        foundStandIns.add(lastKept.get(digest));
      }
    }
    repeated = foundRepeats.toArray();
    standIns = foundStandIns.toArray();
  }

  public static long[] digests(Vectors vectors) {
    long[] digests = new long[vectors.size()];
    for (int row = 0; row < digests.length; row++) {
      for (int at = vectors.start(row); at < vectors.end(row); at++) {
        long entry =
            (long) vectors.term(at) << Integer.SIZE | Float.floatToIntBits(vectors.weight(at));
        digests[row] = BitMixer.mix64(digests[row] + entry);
      }
      for (float value : vectors.embeddings().row(row)) {
        digests[row] = BitMixer.mix64(digests[row] + Float.floatToIntBits(value));
      }
    }
    return digests;
  }

  public int count() {
    return repeated.length;
  }

  public boolean includes(int number) {
    return standIn(number) != NONE;
  }

  /** The stand-in of each article that is left out, so one may come many times. */
  IntStream standIns() {
    return IntStream.of(standIns);
  }

  int standIn(int number) {
    int at = Arrays.binarySearch(repeated, number);
    return at < 0 ? NONE : standIns[at];
  }

  /** The index's vectors, with the repeated ones empty. */
  public Space leftOutOf(Library library) {
    Space all = Space.of(library);
    return count() == 0
        ? all
        : new Space(
            all.layout(),
            all.terms(),
            block -> all.block(block).blank(row -> includes(all.layout().first(block) + row)));
  }
}
