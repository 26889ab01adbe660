package dev.newsmill.similarity.copies;

import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.FloatArrayList;
import com.carrotsearch.hppc.LongArrayList;
import dev.newsmill.similarity.library.Layout;
import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.library.WordLists;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** A shuffle record with candidate pairs for one block, and the shingles of their pivots. */
public final class Parcel implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int block;
  private final HashMap<Integer, long[]> sets = new HashMap<>();

  /** Each is a member and a pivot. */
  private final long[] pairs;

  private Parcel(int block, long[] pairs, IntFunction<long[]> setOfPivot) {
    this.block = block;
    this.pairs = pairs;
    for (long pair : pairs) {
      sets.computeIfAbsent(IntPairs.low(pair), setOfPivot::apply);
    }
  }

  /** Takes the {@link Buckets#candidates} whose pivots are in one block. */
  public static List<Parcel> pack(
      Iterator<Bundle> candidates, Library library, int block, Shingling shingling) {
    if (!candidates.hasNext()) {
      return List.of();
    }
    Layout layout = library.layout();
    Bundle.Builder bundles = new Bundle.Builder(layout.blocks());
    for (long pair : Bundle.open(candidates)) {
      int pivot = IntPairs.high(pair);
      int member = IntPairs.low(pair);
      bundles.add(layout.blockOf(member), IntPairs.pair(member, pivot));
    }
    WordLists words = library.words(block);
    Map<Integer, long[]> sets = new HashMap<>();
    IntFunction<long[]> setOfPivot =
        pivot ->
            sets.computeIfAbsent(
                pivot, number -> shingling.set(words.body(number - layout.first(block))));
    return bundles.build().stream()
        .map(bundle -> new Parcel(bundle.partition(), bundle.values(), setOfPivot))
        .toList();
  }

  /** Compares the pairs of all parcels for one block, but none that those before have joined. */
  public static Links verify(
      Iterator<Parcel> parcels, Library library, int block, Shingling shingling) {
    if (!parcels.hasNext()) {
      return new Links(new long[0], new float[0]);
    }
    LongArrayList pairs = new LongArrayList();
    Map<Integer, long[]> sets = new HashMap<>();
    parcels.forEachRemaining(
        parcel -> {
          pairs.add(parcel.pairs);
          sets.putAll(parcel.sets);
        });
    WordLists words = library.words(block);
    int first = library.layout().first(block);
    UnionFind unionFind = new UnionFind();
    LongArrayList links = new LongArrayList();
    FloatArrayList overlaps = new FloatArrayList();
    for (long pair : IntPairs.sortedSet(pairs.toArray())) {
      int member = IntPairs.high(pair);
      int pivot = IntPairs.low(pair);
      if (unionFind.root(member) != unionFind.root(pivot)) {
        long[] own =
            sets.computeIfAbsent(member, number -> shingling.set(words.body(number - first)));
        double overlap = shingling.overlap(own, requireNonNull(sets.get(pivot)));
        if (overlap > 0) {
          unionFind.join(member, pivot);
          links.add(pair);
          overlaps.add((float) overlap);
        }
      }
    }
    return new Links(links.toArray(), overlaps.toArray());
  }

  public int block() {
    return block;
  }
}
