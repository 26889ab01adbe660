package dev.newsmill.output;

import dev.newsmill.UserError;
import dev.newsmill.files.Storage;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * An output that appears whole or not at all. Everything unfinished lives in a hidden sibling,
 * {@code .NAME.newsmill}: the lock, the draft, the job's own work, and for a moment the old output.
 */
public final class OutputFolder implements Output {
  private static final String DRAFT = "draft-";

  private final FileSystem fs;
  private final Path folder;
  private final Path backstage;
  private final Path old;
  private final Lock lock;
  private final Draft draft;

  private OutputFolder(FileSystem fs, Path folder, Lock lock) {
    this.fs = fs;
    this.folder = folder;
    this.lock = lock;
    backstage = backstage(folder);
    old = old(folder);
    draft = new Draft(fs, new Path(backstage, DRAFT + UUID.randomUUID()));
  }

  /** Locks the folder for {@code job} and clears up after a run that died. */
  public static OutputFolder open(
      FileSystem fs, Path folder, String job, Duration lockTimeout, Consumer<String> notes)
      throws IOException {
    Ownership.requireReplaceable(fs, folder, job);
    OutputFolder output = lock(fs, folder, lockTimeout, notes);
    try {
      output.requireMovable();
    } catch (IOException | RuntimeException e) {
      output.close();
      throw e;
    }
    return output;
  }

  static OutputFolder lock(FileSystem fs, Path folder, Duration lockTimeout, Consumer<String> notes)
      throws IOException {
    String shown = Storage.display(folder);
    Consumer<String> onWait =
        owner ->
            notes.accept(
                "%s is locked by %s. Waiting up to %s s to see whether that run is alive."
                    .formatted(shown, owner, lockTimeout.toSeconds()));
    Lock lock =
        Lock.acquire(fs, backstage(folder), lockTimeout, onWait)
            .orElseThrow(
                () ->
                    new UserError(
                        "Another run is writing to %s. Wait for it, or choose another --output."
                            .formatted(shown)));
    OutputFolder output = new OutputFolder(fs, folder, lock);
    try {
      output.tidy();
    } catch (IOException | RuntimeException e) {
      output.close();
      throw e;
    }
    return output;
  }

  /** For readers: finishes the swap of a run that died between its two moves. */
  public static void repair(FileSystem fs, Path folder, Duration lockTimeout) throws IOException {
    if (folder.isRoot() || !isHalfSwapped(fs, folder)) {
      return;
    }
    Optional<Lock> lock = Lock.acquire(fs, backstage(folder), lockTimeout, owner -> {});
    if (lock.isPresent()) {
      new OutputFolder(fs, folder, lock.get()).close();
    }
  }

  @Override
  public Path path() {
    return folder;
  }

  @Override
  public Draft draft() {
    return draft;
  }

  /** A folder for the job's own use. It outlives a failed run, and goes when one succeeds. */
  @Override
  public Path workFolder() {
    return new Path(backstage, "work");
  }

  /** Completes the draft and puts it in the place of the old output. */
  @Override
  public void publish(Summary summary, String report) throws IOException {
    Path finished = draft.finish(summary, report);
    requireHeld();
    Ownership.requireReplaceable(fs, folder, summary.job());
    if (fs.exists(folder)) {
      Moves.move(fs, folder, old);
    }
    Moves.move(fs, finished, folder);
    fs.delete(workFolder(), true);
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      if (lock.isHeld()) {
        draft.giveBackParts();
        tidy();
      }
    }
    try {
      fs.delete(backstage, false);
    } catch (IOException e) {
      // It still holds work to resume, or another run's lock.
    }
  }

  void requireHeld() throws IOException {
    if (!lock.isHeld()) {
      throw new UserError(
          "Another run took over %s while this one was stalled. Run again once it has ended."
              .formatted(Storage.display(folder)));
    }
  }

  // A volume that is mounted into a container is the usual empty folder that cannot be replaced.
  private void requireMovable() throws IOException {
    if (!fs.exists(folder) || !Ownership.entries(fs, folder).isEmpty()) {
      return;
    }
    if (!fs.rename(folder, old)) {
      throw new UserError(
          "Cannot replace %s, which may be a mount point. Name a folder inside it with --output."
              .formatted(Storage.display(folder)));
    }
    Moves.move(fs, old, folder);
  }

  private void tidy() throws IOException {
    List<Path> drafts =
        Arrays.stream(fs.listStatus(backstage, path -> path.getName().startsWith(DRAFT)))
            .map(FileStatus::getPath)
            .toList();
    if (isHalfSwapped(fs, folder)) {
      Path whole = old;
      for (Path candidate : drafts) {
        whole = fs.exists(new Path(candidate, Draft.SUCCESS)) ? candidate : whole;
      }
      fs.delete(folder, true);
      Moves.move(fs, whole, folder);
    }
    fs.delete(old, true);
    for (Path abandoned : drafts) {
      fs.delete(abandoned, true);
    }
  }

  // A script's "mkdir -p" may have put an empty folder into the gap.
  private static boolean isHalfSwapped(FileSystem fs, Path folder) throws IOException {
    return fs.exists(old(folder))
        && (!fs.exists(folder) || Ownership.entries(fs, folder).isEmpty());
  }

  private static Path old(Path folder) {
    return new Path(backstage(folder), "old");
  }

  private static Path backstage(Path folder) {
    return new Path(folder.getParent(), "./." + folder.getName() + ".newsmill");
  }
}
