package dev.newsmill.similarity.neighbors;

import dev.newsmill.Internal;
import dev.newsmill.similarity.library.Layout;
import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.library.Vectors;
import dev.newsmill.similarity.store.Strings;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.stream.Streams;

/**
 * Joins each article with its neighbours, to learn their ids and the terms that they share. An
 * article's vector goes once to each block that has a neighbour of it, and only the answers come
 * back. So each step reads one block, and the work grows with the table and not with its square.
 */
@Internal
public final class NeighborJoin {
  private static final int NO_TERM = -1;

  private NeighborJoin() {}

  /** Pairs of an article and a neighbour, in the order of the articles. */
  static final class Pairs implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Each pair's place among all that the article's block has, by article and rank. */
    final int[] places;

    /** The article's row in its block. */
    final int[] rows;

    final long[] neighbors;

    private Pairs(int size) {
      places = new int[size];
      rows = new int[size];
      neighbors = new long[size];
    }

    int size() {
      return places.length;
    }
  }

  /** The pairs between two blocks, with a vector for each of their distinct articles. */
  public static final class Request implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int source;
    private final int target;
    private final Pairs pairs;
    private final Vectors vectors;

    private Request(int source, int target, Pairs pairs, Vectors ofSource) {
      this.source = source;
      this.target = target;
      this.pairs = pairs;
      int[] rows = pairs.rows;
      vectors =
          ofSource.select(
              IntStream.range(0, rows.length)
                  .filter(at -> at == 0 || rows[at] != rows[at - 1])
                  .map(at -> rows[at])
                  .toArray());
    }

    /** The neighbours' block. */
    public int target() {
      return target;
    }
  }

  /** The pairs of a request, each with its neighbour's id and the shared terms. */
  public static final class Reply implements Serializable {
    private static final long serialVersionUID = 1L;

    final Pairs pairs;
    final String[] neighborIds;
    private final int target;
    private final int[] sharedTerms;

    private Reply(Request request) {
      pairs = request.pairs;
      target = request.source;
      neighborIds = new String[pairs.size()];
      sharedTerms = new int[pairs.size() * Probe.SHARED_WORDS];
      Arrays.fill(sharedTerms, NO_TERM);
    }

    /** The articles' block. */
    public int target() {
      return target;
    }

    int[] sharedTerms(int pair) {
      int from = pair * Probe.SHARED_WORDS;
      int to = from;
      while (to < from + Probe.SHARED_WORDS && sharedTerms[to] != NO_TERM) {
        to++;
      }
      return Arrays.copyOfRange(sharedTerms, from, to);
    }
  }

  /** The first step, in the articles' block. Each request is made only when it is taken. */
  public static Iterator<Request> requests(NeighborBlock block, Library index) {
    Pairs[] byTarget = byTarget(block.lists(), index.layout());
    Vectors vectors = index.wordVectors(block.block());
    return IntStream.range(0, byTarget.length)
        .filter(target -> byTarget[target].size() > 0)
        .mapToObj(target -> new Request(block.block(), target, byTarget[target], vectors))
        .iterator();
  }

  /** The second step, in the neighbours' block. {@link Explained} is the last. */
  public static Iterator<Reply> replies(int block, Iterator<Request> requests, Library index) {
    if (!requests.hasNext()) {
      return Collections.emptyIterator();
    }
    Vectors vectors = index.wordVectors(block);
    Strings stored = index.ids(block);
    String[] ids = new String[stored.size()];
    Arrays.setAll(ids, stored::get);
    Probe probe = new Probe(index.catalogue().terms());
    int first = index.layout().first(block);
    return Streams.of(requests)
        .map(request -> reply(request, first, vectors, ids, probe))
        .iterator();
  }

  private static Reply reply(
      Request request, int first, Vectors vectors, String[] ids, Probe probe) {
    Reply reply = new Reply(request);
    Pairs pairs = request.pairs;
    for (int at = 0, held = 0; at < pairs.size(); at++) {
      if (at == 0 || pairs.rows[at] != pairs.rows[at - 1]) {
        probe.hold(request.vectors, held++);
      }
      int row = Neighbor.number(pairs.neighbors[at]) - first;
      int[] terms = probe.sharedTerms(vectors, row);
      System.arraycopy(terms, 0, reply.sharedTerms, at * Probe.SHARED_WORDS, terms.length);
      reply.neighborIds[at] = ids[row];
    }
    return reply;
  }

  private static Pairs[] byTarget(List<long[]> lists, Layout layout) {
    int[] counts = new int[layout.blocks()];
    for (long[] list : lists) {
      for (long neighbor : list) {
        counts[layout.blockOf(Neighbor.number(neighbor))]++;
      }
    }
    Pairs[] byTarget = IntStream.of(counts).mapToObj(Pairs::new).toArray(Pairs[]::new);
    int[] filled = new int[counts.length];
    for (int row = 0, place = 0; row < lists.size(); row++) {
      for (long neighbor : lists.get(row)) {
        int target = layout.blockOf(Neighbor.number(neighbor));
        int at = filled[target]++;
        byTarget[target].places[at] = place++;
        byTarget[target].rows[at] = row;
        byTarget[target].neighbors[at] = neighbor;
      }
    }
    return byTarget;
  }
}
