package dev.newsmill.corpus.format;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * A SQLite file where SQLite can open it without writing beside the user's. That takes a copy if it
 * is remote or packed, or if its newest rows are still in a write-ahead log.
 */
record LocalDatabase(String url, @Nullable File copies) implements Closeable {
  private static final String DRIVER = "jdbc:sqlite:";

  static LocalDatabase of(FileSystem fs, Path path, FileContent content, boolean inArchive)
      throws IOException {
    Path log = new Path(path + "-wal");
    boolean logged = !inArchive && fs.exists(log);
    if ("file".equals(path.toUri().getScheme()) && content.isInPlace() && !logged) {
      URI file = new File(path.toUri().getPath()).toPath().toUri();
      return new LocalDatabase(DRIVER + file + "?mode=ro&immutable=1", null);
    }
    File folder = Files.createTempDirectory("newsmill-sqlite").toFile();
    File copy = new File(folder, "copy");
    LocalDatabase database = new LocalDatabase(DRIVER + copy.toPath().toUri(), folder);
    try {
      Files.copy(content.stream(), copy.toPath());
      if (logged) {
        try (InputStream in = fs.open(log)) {
          Files.copy(in, new File(folder, "copy-wal").toPath());
        }
      }
    } catch (IOException e) {
      database.close();
      throw e;
    }
    return database;
  }

  @Override
  public void close() {
    if (copies != null) {
      FileUtil.fullyDelete(copies);
    }
  }
}
