package dev.newsmill.similarity.neighbors;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import dev.newsmill.similarity.library.Layout;
import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.library.Vectors;
import dev.newsmill.similarity.store.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The neighbours of a run of blocks, with their ids and the words that they share. */
public final class Explained {
  /** An article and one of its neighbours. */
  public record Row(
      int number,
      String id,
      int rank,
      long neighbor,
      String neighborId,
      List<String> sharedWords) {}

  private final int first;
  private final List<String> ids = new ArrayList<>();
  private final Strings terms;
  private final IntArrayList rows = new IntArrayList();
  private final IntArrayList ranks = new IntArrayList();
  private final LongArrayList neighbors = new LongArrayList();
  private final String[] neighborIds;
  private final int[][] sharedTerms;

  public Explained(Library library, NeighborLists lists, Layout.Run run) {
    Layout layout = library.layout();
    first = layout.first(run.from());
    terms = library.terms();
    for (int block = run.from(); block < run.to(); block++) {
      add(library.ids(block), lists.read(block));
    }
    neighborIds = new String[neighbors.size()];
    sharedTerms = new int[neighbors.size()][];
    Space space = Space.of(library);
    Vectors vectors = space.run(run);
    new Pairing(
            layout,
            taker ->
                IntStream.range(0, neighbors.size())
                    .forEach(at -> taker.take(at, neighbors.get(at))))
        .visit(
            space,
            block -> {
              Strings theirIds = library.ids(block);
              return (at, probe, other) -> {
                neighborIds[at] = theirIds.get(other - layout.first(block));
                sharedTerms[at] = probe.sharedTerms(vectors, rows.get(at));
              };
            });
  }

  /** By article and rank. */
  public Stream<Row> rows() {
    return IntStream.range(0, neighbors.size())
        .mapToObj(
            at ->
                new Row(
                    first + rows.get(at),
                    ids.get(rows.get(at)),
                    ranks.get(at),
                    neighbors.get(at),
                    neighborIds[at],
                    terms.get(sharedTerms[at])));
  }

  private void add(Strings blockIds, List<long[]> lists) {
    for (int row = 0; row < lists.size(); row++) {
      neighbors.add(lists.get(row));
      for (int rank = 1; rank <= lists.get(row).length; rank++) {
        rows.add(ids.size());
        ranks.add(rank);
      }
      ids.add(blockIds.get(row));
    }
  }
}
