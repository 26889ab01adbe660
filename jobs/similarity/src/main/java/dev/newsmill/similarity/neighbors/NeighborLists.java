package dev.newsmill.similarity.neighbors;

import com.carrotsearch.hppc.LongArrayList;
import dev.newsmill.Internal;
import dev.newsmill.similarity.library.Layout;
import dev.newsmill.similarity.store.Shelf;
import dev.newsmill.similarity.store.Unpacker;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A search's result in the cache: a file for each block, with its articles' neighbours. */
public record NeighborLists(Shelf shelf, Layout layout) implements Serializable {
  private static final String FILE = "neighbors-";

  @Internal
  public void write(NeighborBlock block) {
    write(block, number -> Echoes.NONE);
  }

  /**
   * Writes lists that refer to those of their stand-ins.
   *
   * @deprecated Only the cache needs these files. {@code dev.newsmill.similarity.Neighbors} gives
   *     the neighbours.
   */
  @Deprecated
  public void write(int block, Best best, Echoes echoes) {
    write(NeighborBlock.of(block, best), echoes::standIn);
  }

  private void write(NeighborBlock lists, IntUnaryOperator standIn) {
    int block = lists.block();
    int[] starts = new int[layout.size(block) + 1];
    LongArrayList neighbors = new LongArrayList();
    for (int row = 0; row < layout.size(block); row++) {
      neighbors.add(lists.lists().get(row));
      starts[row + 1] = neighbors.size();
    }
    shelf.write(
        FILE + block,
        out -> {
          out.ints(starts);
          out.longs(neighbors.toArray());
          out.ints(
              IntStream.range(layout.first(block), layout.first(block + 1)).map(standIn).toArray());
        });
  }

  /** For each article of the block its {@link Neighbor}s, the best first. */
  public List<long[]> read(int block) {
    Stored stored = stored(block);
    Map<Integer, List<Integer>> repeatsByBlock =
        IntStream.range(0, layout.size(block))
            .filter(row -> stored.standIns[row] != Echoes.NONE)
            .boxed()
            .collect(Collectors.groupingBy(row -> layout.blockOf(stored.standIns[row])));
    long[][] lists = new long[layout.size(block)][];
    Arrays.setAll(lists, stored::list);
    repeatsByBlock.forEach(
        (other, rows) -> {
          Stored theirs = stored(other);
          rows.forEach(row -> lists[row] = theirs.list(stored.standIns[row] - layout.first(other)));
        });
    return List.of(lists);
  }

  private Stored stored(int block) {
    return shelf.read(FILE + block, Stored::new);
  }

  private static final class Stored {
    private final int[] starts;
    private final long[] neighbors;
    private final int[] standIns;

    Stored(Unpacker in) {
      starts = in.ints();
      neighbors = in.longs();
      standIns = in.ints();
    }

    long[] list(int row) {
      return Arrays.copyOfRange(neighbors, starts[row], starts[row + 1]);
    }
  }
}
