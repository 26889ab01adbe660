package dev.newsmill.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.newsmill.Json;
import dev.newsmill.UserError;
import dev.newsmill.files.Moves;
import dev.newsmill.files.ReplacementMarker;
import dev.newsmill.files.Storage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.lang3.function.FailableRunnable;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * Publishes a draft without moving the output folder: all old entries go, and then the new ones
 * come. From the moment that the marker is in the output the draft counts as published, and whoever
 * holds the lock next can repeat every step. So no step needs to be atomic but the move of a file.
 */
final class InPlaceReplacement {
  private static final int FORMAT = 1;

  /** In the draft until the old entries are gone, after which their names are the new ones'. */
  private static final String OLD_ENTRIES = "_old-entries.json";

  /** Readers take these as the sign of a whole output, so they go first and come last. */
  private static final List<String> COMPLETION_FILES = List.of(Summary.FILE, Draft.SUCCESS);

  private static final Comparator<Path> COMPLETION_FILES_LAST =
      Comparator.comparingInt(entry -> COMPLETION_FILES.indexOf(entry.getName()));

  private final Staging staging;
  private final FileSystem fs;
  private final Path output;
  private final Path marker;

  /** The content of the marker. It holds no path, so that it stays true in a copy of the output. */
  private record Plan(int format, String draft, boolean inside) {}

  InPlaceReplacement(Staging staging) {
    this.staging = staging;
    fs = staging.fs();
    output = staging.output();
    marker = new Path(output, ReplacementMarker.MARKER);
  }

  /** Commits the draft, and changes nothing else in the output yet. */
  void begin(Path draft) throws IOException {
    fs.mkdirs(output);
    write(new Path(draft, OLD_ENTRIES), entries(output).stream().map(Path::getName).toList());
    Path plan = Staging.newDiscarded(draft.getParent());
    write(plan, new Plan(FORMAT, draft.getName(), draft.getParent().equals(staging.inside())));
    Moves.move(fs, plan, marker);
  }

  boolean isBegun() throws IOException {
    return fs.exists(marker);
  }

  /** Does what is left to do, for as long as {@code requireLock} passes. */
  void finish(FailableRunnable<IOException> requireLock) throws IOException {
    Path draft = draft();
    if (fs.exists(new Path(draft, OLD_ENTRIES))) {
      try {
        removeOldEntries(draft, requireLock);
      } catch (IOException e) {
        // If even the first entry would not go, as in a sticky folder, the old output still stands.
        if (fs.exists(new Path(output, Draft.SUCCESS))) {
          requireLock.run();
          delete(marker);
        }
        throw e;
      }
    }
    // A store without real folders loses the draft with its last file.
    for (Path entry : fs.exists(draft) ? entries(draft) : List.<Path>of()) {
      requireLock.run();
      Moves.merge(fs, entry, new Path(output, "./" + entry.getName()));
    }
    requireLock.run();
    delete(marker);
  }

  private Path draft() throws IOException {
    Plan plan = read(marker, Plan.class);
    if (plan.format() > FORMAT) {
      throw new UserError(
          "A later newsmill began to replace %s. Use that version."
              .formatted(Storage.display(output)));
    }
    return new Path(plan.inside() ? staging.inside() : staging.beside(), plan.draft());
  }

  /** By the list, since a user may have added a file after a kill. */
  private void removeOldEntries(Path draft, FailableRunnable<IOException> requireLock)
      throws IOException {
    Path list = new Path(draft, OLD_ENTRIES);
    List<String> old = List.of(read(list, String[].class));
    for (Path entry : entries(output).stream().sorted(COMPLETION_FILES_LAST.reversed()).toList()) {
      if (old.contains(entry.getName())) {
        requireLock.run();
        if (!Moves.areAtomic(fs) || !fs.rename(entry, Staging.newDiscarded(draft.getParent()))) {
          delete(entry);
        }
      }
    }
    delete(list);
  }

  private List<Path> entries(Path folder) throws IOException {
    return Arrays.stream(fs.listStatus(folder))
        .map(FileStatus::getPath)
        .filter(entry -> !OverwriteGuard.isReserved(entry))
        .sorted(COMPLETION_FILES_LAST)
        .toList();
  }

  private void delete(Path entry) throws IOException {
    if (!fs.delete(entry, true) && fs.exists(entry)) {
      throw new IOException(
          "Cannot delete %s. Check the permissions.".formatted(Storage.display(entry)));
    }
  }

  private void write(Path file, Object content) throws IOException {
    try (OutputStream out = fs.create(file)) {
      out.write(Json.of(content).getBytes(UTF_8));
    }
  }

  private <T> T read(Path file, Class<T> type) throws IOException {
    try (InputStream in = fs.open(file)) {
      return Json.MAPPER.readValue(in, type);
    } catch (JsonProcessingException e) {
      throw new UserError(
          "%s is damaged. Empty the folder %s, and run the job again."
              .formatted(Storage.display(file), Storage.display(output)),
          e);
    }
  }
}
