package dev.newsmill.similarity.library;

import com.carrotsearch.hppc.FloatArrayList;
import com.carrotsearch.hppc.IntArrayList;
import dev.newsmill.Internal;
import dev.newsmill.similarity.store.Packer;
import dev.newsmill.similarity.store.Unpacker;
import java.io.Serializable;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A sparse matrix in compressed rows (CSR), with a row for each article. A row's terms ascend. With
 * a model, each row also has its {@link Embeddings}.
 */
public final class Vectors implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int[] starts;
  private final int[] terms;
  private final float[] weights;

  private final Embeddings embeddings;

  private Vectors(int[] starts, int[] terms, float[] weights, Embeddings embeddings) {
    this.embeddings = embeddings;
    this.starts = starts;
    this.terms = terms;
    this.weights = weights;
  }

  static Vectors read(Unpacker in) {
    return new Vectors(in.ints(), in.ints(), in.floats(), Embeddings.NONE);
  }

  void write(Packer out) {
    out.ints(starts);
    out.ints(terms);
    out.floats(weights);
  }

  /** Reads what {@link #writeAll} wrote. It takes the embeddings' share of a score. */
  @Internal
  public static Vectors readAll(Unpacker in, double weight) {
    return read(in).with(new Embeddings(in.ints()[0], in.floats(), weight));
  }

  /** Writes the words and the embeddings. */
  @Internal
  public void writeAll(Packer out) {
    write(out);
    out.ints(new int[] {embeddings.dimensions()});
    out.floats(embeddings.values());
  }

  public static Vectors join(List<Vectors> parts) {
    Builder joined = new Builder(parts.stream().mapToInt(Vectors::weightCount).sum());
    for (Vectors part : parts) {
      for (int row = 0; row < part.size(); row++) {
        joined.copy(part, row).endRow();
      }
    }
    return joined.build();
  }

  @Internal
  public Vectors with(Embeddings others) {
    return new Vectors(starts, terms, weights, others);
  }

  @Internal
  public Embeddings embeddings() {
    return embeddings;
  }

  /** Whether all of the row's products are 0. */
  @Internal
  public boolean isBlank(int row) {
    return start(row) == end(row) && embeddings.isZero(row);
  }

  public int size() {
    return starts.length - 1;
  }

  public int weightCount() {
    return terms.length;
  }

  /** Where a row begins, for {@link #term} and {@link #weight}. */
  public int start(int row) {
    return starts[row];
  }

  public int end(int row) {
    return starts[row + 1];
  }

  public int term(int at) {
    return terms[at];
  }

  public float weight(int at) {
    return weights[at];
  }

  public Vectors only(int row) {
    return select(new int[] {row});
  }

  /** Some rows, in that order. */
  @Internal
  public Vectors select(int[] rows) {
    Builder chosen = new Builder(IntStream.of(rows).map(row -> end(row) - start(row)).sum());
    for (int row : rows) {
      chosen.copy(this, row).endRow();
    }
    return chosen.build();
  }

  /** The same rows, with some made empty. */
  public Vectors blank(IntPredicate rows) {
    Builder kept = new Builder(weightCount());
    for (int row = 0; row < size(); row++) {
      if (!rows.test(row)) {
        kept.copy(this, row);
      } else {
        kept.addEmbedding(embeddings, new float[embeddings.dimensions()]);
      }
      kept.endRow();
    }
    return kept.build();
  }

  /** Makes vectors row by row. */
  public static final class Builder {
    private final IntArrayList starts = IntArrayList.from(0);
    private final IntArrayList terms;
    private final FloatArrayList weights;

    private final FloatArrayList embedded = new FloatArrayList();
    private Embeddings model = Embeddings.NONE;

    public Builder(int expectedWeights) {
      terms = new IntArrayList(expectedWeights);
      weights = new FloatArrayList(expectedWeights);
    }

    public void add(int term, float weight) {
      terms.add(term);
      weights.add(weight);
    }

    public Builder endRow() {
      starts.add(terms.size());
      return this;
    }

    /** Gives the row an embedding of the same model as {@code like}. */
    @Internal
    public void addEmbedding(Embeddings like, float[] values) {
      model = like;
      embedded.add(values);
    }

    /** Gives the row all that another has. */
    @Internal
    public Builder copy(Vectors from, int row) {
      addEmbedding(from.embeddings, from.embeddings.row(row));
      terms.add(from.terms, from.start(row), from.end(row) - from.start(row));
      weights.add(from.weights, from.start(row), from.end(row) - from.start(row));
      return this;
    }

    public Vectors build() {
      Embeddings all = model.withValues(embedded.toArray());
      return terms.size() == terms.buffer.length && weights.size() == weights.buffer.length
          ? new Vectors(starts.toArray(), terms.buffer, weights.buffer, all)
          : new Vectors(starts.toArray(), terms.toArray(), weights.toArray(), all);
    }
  }
}
