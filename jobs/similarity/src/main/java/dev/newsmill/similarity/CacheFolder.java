package dev.newsmill.similarity;

import dev.newsmill.Digests;
import dev.newsmill.Json;
import dev.newsmill.UserError;
import dev.newsmill.files.InputFiles;
import dev.newsmill.files.Storage;
import dev.newsmill.job.JobContext;
import dev.newsmill.similarity.store.Stash;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.fs.EtagSource;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/** The folder of {@code --cache}, and how it notices a change in the input without reading it. */
record CacheFolder(Path folder, JobContext context) {
  static CacheFolder at(String typed, JobContext context) throws IOException {
    Storage storage = context.storage();
    Path folder = Storage.real(storage.resolve(typed));
    if (storage.status(folder).filter(FileStatus::isFile).isPresent()) {
      throw refusal(folder, "it is a file");
    }
    String output = context.shared().output();
    if (!output.isEmpty() && Storage.isWithin(folder, Storage.real(storage.resolve(output)))) {
      throw refusal(folder, "it lies in the output, which each run replaces");
    }
    for (String input : context.shared().inputs()) {
      if (isReadFrom(folder, Storage.real(storage.resolve(input)))) {
        throw refusal(folder, "it lies in the input " + input + ", and would be read as articles");
      }
    }
    return new CacheFolder(folder, context);
  }

  /** A digest of each input file's name, size and times. */
  String stateOfInputs() throws IOException {
    InputFiles files = context.inputFiles();
    String state = "";
    for (String input : context.shared().inputs()) {
      Path path = context.storage().resolve(input);
      boolean isFolder = context.storage().status(path).filter(FileStatus::isDirectory).isPresent();
      state = Digests.id(state + path);
      for (FileStatus file : files.list(input)) {
        if (Stash.holds(file.getPath())) {
          throw refusal(folder, "the input " + input + " takes in its files");
        }
        state = with(state, file);
        // SQLite keeps its newest rows in a log beside the file, which a folder lists by itself.
        Optional<FileStatus> log =
            isFolder
                ? Optional.empty()
                : context.storage().status(new Path(file.getPath() + "-wal"));
        if (log.isPresent()) {
          state = with(state, log.get());
        }
      }
    }
    return state;
  }

  static String with(String state, FileStatus file) throws IOException {
    return Digests.id(
        Json.of(
            List.of(
                state,
                file.getPath().toString(),
                file.getLen(),
                file.getModificationTime(),
                revision(file))));
  }

  // A modification time can be put back by a copy or an archive tool, and S3 keeps whole seconds.
  private static String revision(FileStatus file) throws IOException {
    if (file instanceof EtagSource object) {
      return String.valueOf(object.getEtag());
    }
    URI uri = file.getPath().toUri();
    return "file".equals(uri.getScheme()) && file.getLen() > 0
        ? Files.getAttribute(new File(uri.getPath()).toPath(), "unix:ctime").toString()
        : "";
  }

  private static boolean isReadFrom(Path folder, Path input) {
    Path above = folder;
    while (above != null && !above.equals(input) && !InputFiles.isHidden(above)) {
      above = above.getParent();
    }
    return input.equals(above);
  }

  private static UserError refusal(Path folder, String cause) {
    return new UserError(
        "Cannot keep a cache in %s: %s. Name another folder with --cache."
            .formatted(Storage.display(folder), cause));
  }
}
