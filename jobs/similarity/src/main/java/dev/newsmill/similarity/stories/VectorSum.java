package dev.newsmill.similarity.stories;

import com.carrotsearch.hppc.IntArrayList;
import dev.newsmill.similarity.library.Embeddings;
import dev.newsmill.similarity.library.Vectors;
import java.util.Arrays;

/** A weighted sum of sparse vectors and their embeddings. It can be used again. */
final class VectorSum {
  private final float[] weights;
  private final IntArrayList terms = new IntArrayList();
  private Embeddings model = Embeddings.NONE;
  private float[] embedding = {};
  private int rows;

  VectorSum(int terms) {
    weights = new float[terms];
  }

  void add(Vectors vectors, int row, double share) {
    for (int at = vectors.start(row); at < vectors.end(row); at++) {
      int term = vectors.term(at);
      if (weights[term] == 0) {
        terms.add(term);
      }
      weights[term] += (float) (share * vectors.weight(at));
    }
    model = vectors.embeddings();
    float[] values = model.row(row);
    embedding = rows++ == 0 ? new float[values.length] : embedding;
    for (int at = 0; at < values.length; at++) {
      embedding[at] += (float) (share * values[at]);
    }
  }

  /** Makes the sum the builder's next row, and starts anew. */
  void moveTo(Vectors.Builder vectors) {
    if (rows > 1) {
      Arrays.sort(terms.buffer, 0, terms.size());
    }
    for (int at = 0; at < terms.size(); at++) {
      vectors.add(terms.get(at), weights[terms.get(at)]);
      weights[terms.get(at)] = 0;
    }
    vectors.addEmbedding(model, embedding);
    vectors.endRow();
    terms.elementsCount = 0;
    rows = 0;
  }
}
