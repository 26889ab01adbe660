package dev.newsmill.collect.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.UserError;
import dev.newsmill.files.Storage;
import dev.newsmill.output.GrowingFolder;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** What a run needs to know of one stored file. */
public record PartIndex(List<UUID> ids, Tally tally) implements Serializable {
  /** Reads the files at some URIs, perhaps in parallel, and gives their indexes in that order. */
  public interface Reader {
    List<PartIndex> read(List<URI> files);
  }

  public static PartIndex read(FileSystem fs, Path file) {
    PartIndex index = new PartIndex(new ArrayList<>(), new Tally());
    try {
      PartFiles.read(
          fs,
          file,
          article -> {
            index.ids.add(compact(article.id()));
            index.tally.add(article);
          });
    } catch (IOException | RuntimeException e) {
      throw new UserError(
          "Cannot read %s (%s). If it is damaged, delete it and the output's %s folder, and its articles are collected again."
              .formatted(Storage.display(file), e.getClass().getSimpleName(), GrowingFolder.STATE),
          e);
    }
    return index;
  }

  /** An id in less than half of the memory that its text takes. */
  static UUID compact(String id) {
    return UUID.nameUUIDFromBytes(id.getBytes(UTF_8));
  }
}
