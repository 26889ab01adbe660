package dev.newsmill.similarity.library;

import com.carrotsearch.hppc.FloatArrayList;
import dev.newsmill.Internal;
import dev.newsmill.similarity.store.Shelf;
import java.io.Serializable;
import java.util.List;
import org.apache.hadoop.fs.Path;

/**
 * The embeddings of an index, a file for each block.
 *
 * @param model stands for all that they depend on but the texts
 * @param weight their share of a score
 */
@Internal
public record EmbeddingFiles(Path folder, String model, int dimensions, double weight)
    implements Serializable {
  private static final String FILE = "embeddings-";

  public static void write(Shelf shelf, int block, List<float[]> rows) {
    FloatArrayList values = new FloatArrayList();
    rows.forEach(values::add);
    shelf.write(
        FILE + block,
        out -> {
          out.ints(new int[] {rows.get(0).length});
          out.floats(values.toArray());
        });
  }

  public static EmbeddingFiles open(Shelf shelf, String model, double weight) {
    return new EmbeddingFiles(
        shelf.folder(), model, shelf.read(FILE + 0, in -> in.ints()[0]), weight);
  }

  public Embeddings read(int block, Shelf.Source storage) {
    return new Shelf(folder, storage)
        .read(FILE + block, in -> new Embeddings(in.ints()[0], in.floats(), weight));
  }
}
