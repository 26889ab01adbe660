package dev.newsmill.similarity.stories;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.sorting.IndirectSort;
import dev.newsmill.Internal;
import dev.newsmill.similarity.library.Vectors;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.lang3.stream.Streams;

/**
 * The mean vectors of some groups, or parts of them, in the order of the groups. The product of two
 * means is the mean similarity of the groups' articles. It is also a shuffle record.
 */
@Internal
public final class GroupVectors implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int source;
  private final int partition;
  private final int[] groups;
  private final Vectors vectors;

  private GroupVectors(int source, int partition, int[] groups, Vectors vectors) {
    this.source = source;
    this.partition = partition;
    this.groups = groups;
    this.vectors = vectors;
  }

  /** The rows of a block or a slice, numbered from {@code first} on. */
  public static GroupVectors of(int first, Vectors vectors) {
    return new GroupVectors(
        first, 0, IntStream.range(first, first + vectors.size()).toArray(), vectors);
  }

  /** Adds up the parts of each group, in an order that does not depend on their arrival. */
  public static GroupVectors sum(Iterator<GroupVectors> arrived, int terms) {
    List<GroupVectors> parts =
        Streams.of(arrived).sorted(Comparator.comparingInt(part -> part.source)).toList();
    int[] groups = parts.stream().flatMapToInt(part -> IntStream.of(part.groups)).toArray();
    Vectors vectors = Vectors.join(parts.stream().map(part -> part.vectors).toList());
    return new GroupVectors(0, 0, groups, vectors).regroup(group -> group, group -> 1, terms);
  }

  /** Adds each row, times its share, to its target. One with {@link Canopies#NONE} is left out. */
  public GroupVectors regroup(IntUnaryOperator targetOf, IntToDoubleFunction shareOf, int terms) {
    int[] targets = IntStream.of(groups).map(targetOf).toArray();
    int[] rows =
        IndirectSort.mergesort(
            0, targets.length, (one, other) -> Integer.compare(targets[one], targets[other]));
    IntArrayList kept = new IntArrayList();
    Vectors.Builder sums = new Vectors.Builder(vectors.weightCount());
    VectorSum sum = new VectorSum(terms);
    for (int at = 0; at < rows.length; at++) {
      int row = rows[at];
      if (targets[row] == Canopies.NONE) {
        continue;
      }
      boolean isLast = at + 1 == rows.length || targets[rows[at + 1]] != targets[row];
      sum.add(vectors, row, shareOf.applyAsDouble(groups[row]));
      if (isLast) {
        sum.moveTo(sums);
        kept.add(targets[row]);
      }
    }
    return new GroupVectors(source, partition, kept.toArray(), sums.build());
  }

  /** The rows of each partition that has some. Those of {@link Canopies#NONE} are left out. */
  public List<GroupVectors> split(IntUnaryOperator partitionOf) {
    Map<Integer, IntArrayList> rows = new TreeMap<>();
    for (int row = 0; row < groups.length; row++) {
      rows.computeIfAbsent(partitionOf.applyAsInt(groups[row]), any -> new IntArrayList()).add(row);
    }
    rows.remove(Canopies.NONE);
    return rows.entrySet().stream()
        .map(it -> select(it.getKey(), it.getValue().toArray()))
        .toList();
  }

  private GroupVectors select(int target, int[] rows) {
    return new GroupVectors(
        source, target, IntStream.of(rows).map(row -> groups[row]).toArray(), vectors.select(rows));
  }

  public int partition() {
    return partition;
  }

  public Vectors vectors() {
    return vectors;
  }

  int[] groups() {
    return groups;
  }
}
