package dev.newsmill.similarity.neighbors;

import dev.newsmill.similarity.library.Layout;
import dev.newsmill.similarity.library.Vectors;
import java.util.Arrays;
import java.util.Iterator;

/**
 * One task of the exact search: a block against itself, and against the half of the other blocks
 * that follow it round a circle. So each pair is multiplied once, and tasks are of one size.
 */
public final class ExactSearch {
  private final Space space;
  private final Layout layout;
  private final int block;
  private final Wanted wanted;
  private final Postings postings;
  private final Best own;
  private final double[] products;

  private ExactSearch(Space space, int block, Wanted wanted) {
    this.space = space;
    this.block = block;
    this.wanted = wanted;
    layout = space.layout();
    Vectors vectors = space.block(block);
    postings = new Postings(vectors, space.terms());
    own = new Best(layout.first(block), vectors.size(), wanted);
    products = Postings.products(vectors.size());
    for (int row = 0; row < vectors.size(); row++) {
      compare(vectors, row, layout.first(block), own);
      postings.addRow(vectors);
    }
  }

  /** What it finds, worked out a block at a time as it is taken. */
  public static Iterator<Offers> run(Space space, int block, Wanted wanted) {
    ExactSearch search = new ExactSearch(space, block, wanted);
    return space
        .layout()
        .halfCircle(block)
        .mapToObj(other -> other == block ? search.own : search.against(other))
        .flatMap(best -> best.offers(space.layout()).stream())
        .iterator();
  }

  private Best against(int other) {
    Vectors vectors = space.block(other);
    Best theirs = new Best(layout.first(other), vectors.size(), wanted);
    for (int row = 0; row < vectors.size(); row++) {
      compare(vectors, row, layout.first(other), theirs);
    }
    return theirs;
  }

  private void compare(Vectors vectors, int row, int first, Best theirs) {
    if (vectors.isBlank(row)) {
      return;
    }
    postings.addProducts(vectors, row, products);
    int end = postings.rowCount();
    for (int at = next(0, end, theirs.floor(row));
        at < end;
        at = next(at + 1, end, theirs.floor(row))) {
      theirs.offer(row, Neighbor.of(products[at], layout.first(block) + at));
      own.offer(at, Neighbor.of(products[at], first + row));
    }
    Arrays.fill(products, 0, end, 0);
  }

  // A loop of its own, with no calls in it, is compiled far better.
  private int next(int from, int end, double floor) {
    for (int at = from; at < end; at++) {
      if (products[at] >= floor || products[at] >= own.floor(at)) {
        return at;
      }
    }
    return end;
  }
}
