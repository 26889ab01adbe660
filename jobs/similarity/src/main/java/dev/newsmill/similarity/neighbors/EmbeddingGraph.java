package dev.newsmill.similarity.neighbors;

import dev.newsmill.Internal;
import dev.newsmill.similarity.library.Embeddings;
import dev.newsmill.similarity.library.Vectors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.util.hnsw.HnswGraphBuilder;
import org.apache.lucene.util.hnsw.HnswGraphSearcher;
import org.apache.lucene.util.hnsw.OnHeapHnswGraph;
import org.apache.lucene.util.hnsw.RandomVectorScorer;
import org.apache.lucene.util.hnsw.RandomVectorScorerSupplier;

/** An approximate index of embeddings: Lucene's hierarchical navigable small world (HNSW) graph. */
@Internal
public final class EmbeddingGraph {
  private static final int LINKS = 16;
  private static final int BUILD_BEAM = 100;
  private static final long SEED = 1;

  private final Embeddings embeddings;

  /** The row of each node. Blank rows have none. */
  private final int[] rows;

  private final OnHeapHnswGraph graph;

  public EmbeddingGraph(Vectors vectors) {
    embeddings = vectors.embeddings();
    rows = IntStream.range(0, vectors.size()).filter(row -> !embeddings.isZero(row)).toArray();
    RandomVectorScorerSupplier scorers =
        new RandomVectorScorerSupplier() {
          @Override
          public RandomVectorScorer scorer(int node) {
            return scorerOf(embeddings, rows[node]);
          }

          @Override
          public RandomVectorScorerSupplier copy() {
            return this;
          }
        };
    try {
      HnswGraphBuilder builder = HnswGraphBuilder.create(scorers, LINKS, BUILD_BEAM, SEED);
      for (int node = 0; node < rows.length; node++) {
        builder.addGraphNode(node);
      }
      graph = builder.getGraph();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** About the {@code count} rows that are nearest to a query. There are none without a model. */
  public int[] nearest(Vectors queries, int row, int count) {
    if (rows.length == 0 || queries.embeddings().isZero(row)) {
      return new int[0];
    }
    try {
      RandomVectorScorer scorer = scorerOf(queries.embeddings(), row);
      return Stream.of(
              HnswGraphSearcher.search(scorer, count, graph, null, Integer.MAX_VALUE)
                  .topDocs()
                  .scoreDocs)
          .mapToInt(found -> rows[found.doc])
          .toArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private RandomVectorScorer scorerOf(Embeddings queries, int row) {
    return new RandomVectorScorer() {
      @Override
      public float score(int node) {
        return (1 + queries.dot(row, embeddings, rows[node])) / 2;
      }

      @Override
      public int maxOrd() {
        return rows.length;
      }
    };
  }
}
