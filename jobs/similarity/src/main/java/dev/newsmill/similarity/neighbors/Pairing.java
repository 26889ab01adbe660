package dev.newsmill.similarity.neighbors;

import dev.newsmill.similarity.library.Layout;
import dev.newsmill.similarity.library.Vectors;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Neighbours sorted by their numbers, so that one pass over the blocks meets them all. */
final class Pairing {
  /** Takes a neighbour, whose vector is in the probe. */
  interface Visitor {
    void visit(int tag, Probe probe, int number);
  }

  private final int[] starts;
  private final int[] tags;

  /** The source gives each {@link Neighbor} with a tag that tells whose it is. */
  Pairing(Layout layout, Consumer<Offers.Taker> source) {
    starts = new int[layout.articles() + 1];
    source.accept((tag, neighbor) -> starts[Neighbor.number(neighbor)]++);
    for (int number = 1; number < starts.length; number++) {
      starts[number] += starts[number - 1];
    }
    tags = new int[starts[layout.articles()]];
    source.accept((tag, neighbor) -> tags[--starts[Neighbor.number(neighbor)]] = tag);
  }

  void visit(Space space, IntFunction<Visitor> visitorOfBlock) {
    Layout layout = space.layout();
    Probe probe = new Probe(space.terms());
    for (int block = 0; block < layout.blocks(); block++) {
      if (starts[layout.first(block)] < starts[layout.first(block + 1)]) {
        visit(space.block(block), layout.first(block), probe, visitorOfBlock.apply(block));
      }
    }
  }

  private void visit(Vectors vectors, int first, Probe probe, Visitor visitor) {
    for (int row = 0; row < vectors.size(); row++) {
      int number = first + row;
      if (starts[number] < starts[number + 1]) {
        probe.hold(vectors, row);
        for (int at = starts[number]; at < starts[number + 1]; at++) {
          visitor.visit(tags[at], probe, number);
        }
      }
    }
  }
}
