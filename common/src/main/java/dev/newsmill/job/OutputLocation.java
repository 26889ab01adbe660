package dev.newsmill.job;

import dev.newsmill.files.Storage;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import org.apache.hadoop.fs.Path;

/** The output folder of a run. One with no --output still needs a place to work, for its time. */
record OutputLocation(Storage storage, Path folder, boolean isScratch) implements Closeable {
  static OutputLocation of(String output, Storage storage) throws IOException {
    if (!output.isEmpty()) {
      return new OutputLocation(storage, Storage.real(storage.resolve(output)), false);
    }
    // Executors on other machines must reach it too.
    String scratch =
        System.getProperty("spark.master", "local").startsWith("local")
            ? "file:" + Files.createTempDirectory("newsmill")
            : SharedSettings.scratchName();
    return new OutputLocation(storage, Storage.real(storage.resolve(scratch + "/output")), true);
  }

  @Override
  public void close() throws IOException {
    if (isScratch) {
      storage.of(folder).delete(folder.getParent(), true);
    }
  }
}
