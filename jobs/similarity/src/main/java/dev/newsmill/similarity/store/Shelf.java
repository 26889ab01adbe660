package dev.newsmill.similarity.store;

import dev.newsmill.UserError;
import dev.newsmill.files.AttemptFile;
import dev.newsmill.files.Storage;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * A folder of binary files with checksums, which the driver and tasks can both read and write.
 *
 * @param storage asked wherever the shelf is used
 */
public record Shelf(Path folder, Source storage) implements Serializable {
  /** Gives the file systems of the JVM that it is in. */
  public interface Source extends Serializable {
    Storage get();
  }

  public Shelf child(String name) {
    return new Shelf(new Path(folder, name), storage);
  }

  /** Attempts of one task write the same bytes, so it does not matter whose file stays. */
  public void write(String name, Consumer<Packer> content) {
    try {
      AttemptFile.writeOnce(fs(), new Path(folder, name), out -> content.accept(new Packer(out)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public <T> T read(String name, Function<Unpacker, T> reader) {
    Path file = new Path(folder, name);
    try (InputStream in = fs().open(file)) {
      return reader.apply(new Unpacker(in, fs().getFileStatus(file).getLen(), () -> damage(name)));
    } catch (FileNotFoundException e) {
      throw damage(name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  FileSystem fs() throws IOException {
    return storage.get().of(folder);
  }

  private UserError damage(String name) {
    return new UserError(
        "The file %s in %s is damaged or gone. Delete that folder, and run again."
            .formatted(name, Storage.display(folder)));
  }
}
