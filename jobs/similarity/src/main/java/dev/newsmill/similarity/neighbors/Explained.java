package dev.newsmill.similarity.neighbors;

import dev.newsmill.Internal;
import dev.newsmill.similarity.library.Layout;
import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.store.Strings;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.stream.Streams;

/**
 * The rows of the table of neighbours for some blocks: with ids, and the words that pairs share.
 */
public final class Explained {
  /** An article and one of its neighbours. */
  public record Row(
      int number,
      String id,
      int rank,
      long neighbor,
      String neighborId,
      List<String> sharedWords) {}

  private final Library index;
  private final Map<Integer, List<NeighborJoin.Reply>> repliesByBlock = new TreeMap<>();

  /** Takes all {@link NeighborJoin#replies} for one block. */
  @Internal
  public Explained(Library index, int block, Iterator<NeighborJoin.Reply> replies) {
    this.index = index;
    repliesByBlock.put(block, Streams.of(replies).toList());
  }

  /**
   * Joins the stored lists of a run of blocks in this thread.
   *
   * @deprecated It reads nearly every block. {@code dev.newsmill.similarity.Neighbors} gives the
   *     table.
   */
  @Deprecated
  public Explained(Library library, NeighborLists lists, Layout.Run run) {
    index = library;
    for (int block = run.from(); block < run.to(); block++) {
      repliesByBlock.put(
          block,
          Streams.of(NeighborJoin.requests(new NeighborBlock(block, lists.read(block)), library))
              .map(it -> NeighborJoin.replies(it.target(), List.of(it).iterator(), library).next())
              .toList());
    }
  }

  /** By article and rank. */
  public Stream<Row> rows() {
    // Not flatMap, whose iterator would hold all of a block's rows at once.
    return repliesByBlock.entrySet().stream()
        .map(entry -> rows(entry.getKey(), entry.getValue()))
        .reduce(Stream::concat)
        .orElseGet(Stream::empty);
  }

  private Stream<Row> rows(int block, List<NeighborJoin.Reply> replies) {
    int size = replies.stream().mapToInt(reply -> reply.pairs.size()).sum();
    NeighborJoin.Reply[] replyOf = new NeighborJoin.Reply[size];
    int[] pairOf = new int[size];
    int[] firstPlaceOfRow = new int[index.layout().size(block)];
    Arrays.fill(firstPlaceOfRow, size);
    for (NeighborJoin.Reply reply : replies) {
      for (int pair = 0; pair < reply.pairs.size(); pair++) {
        int place = reply.pairs.places[pair];
        int row = reply.pairs.rows[pair];
        replyOf[place] = reply;
        pairOf[place] = pair;
        firstPlaceOfRow[row] = Math.min(firstPlaceOfRow[row], place);
      }
    }
    Strings ids = index.ids(block);
    Strings terms = index.terms();
    int first = index.layout().first(block);
    return IntStream.range(0, size)
        .mapToObj(
            place -> {
              NeighborJoin.Reply reply = replyOf[place];
              int pair = pairOf[place];
              int row = reply.pairs.rows[pair];
              return new Row(
                  first + row,
                  ids.get(row),
                  place - firstPlaceOfRow[row] + 1,
                  reply.pairs.neighbors[pair],
                  reply.neighborIds[pair],
                  terms.get(reply.sharedTerms(pair)));
            });
  }
}
