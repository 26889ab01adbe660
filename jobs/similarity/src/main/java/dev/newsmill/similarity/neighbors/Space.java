package dev.newsmill.similarity.neighbors;

import dev.newsmill.similarity.library.Layout;
import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.library.Vectors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The vector space of a search: the TF-IDF vectors, block by block.
 *
 * @param terms all terms are below this
 */
public record Space(Layout layout, int terms, IntFunction<Vectors> blocks) {
  static Space of(Library library) {
    return new Space(library.layout(), library.catalogue().terms(), library::vectors);
  }

  Vectors block(int block) {
    return blocks.apply(block);
  }

  Vectors slice(int index, int slices) {
    return Vectors.join(layout.slice(index, slices).mapToObj(blocks).toList());
  }

  Vectors run(Layout.Run run) {
    return Vectors.join(IntStream.range(run.from(), run.to()).mapToObj(blocks).toList());
  }
}
