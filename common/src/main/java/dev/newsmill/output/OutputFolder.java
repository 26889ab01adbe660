package dev.newsmill.output;

import static java.util.Objects.requireNonNull;

import dev.newsmill.Internal;
import dev.newsmill.UserError;
import dev.newsmill.files.Moves;
import dev.newsmill.files.Permissions;
import dev.newsmill.files.ReplacementMarker;
import dev.newsmill.files.Storage;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.commons.lang3.function.FailableRunnable;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * Atomic output: a folder that appears whole or not at all. A run writes a draft in a {@link
 * Staging} folder, and publishes it by a {@link FolderSwap} where it can, or else by an {@link
 * InPlaceReplacement}.
 */
public final class OutputFolder implements Output {
  private final FileSystem fs;
  private final Path folder;
  private final Staging staging;
  private final FolderSwap swap;
  private final InPlaceReplacement inPlace;
  private final LeaseLock lock;
  private final boolean existed;

  /** Null until the run has chosen where to work. */
  private @Nullable Draft draft;

  private @Nullable Path work;
  private boolean published;

  private OutputFolder(Staging staging, LeaseLock lock, boolean existed) {
    this.staging = staging;
    this.lock = lock;
    this.existed = existed;
    fs = staging.fs();
    folder = staging.output();
    swap = new FolderSwap(staging);
    inPlace = new InPlaceReplacement(staging);
  }

  /** Locks the folder for {@code job} and clears up after a run that died. */
  public static OutputFolder open(
      FileSystem fs, Path folder, String job, Duration lockTimeout, Consumer<String> notes)
      throws IOException {
    return open(
        fs, folder, lockTimeout, notes, () -> OverwriteGuard.requireReplaceable(fs, folder, job));
  }

  /** The folder's owner can be checked only under the lock, when no run is halfway through it. */
  static OutputFolder open(
      FileSystem fs,
      Path folder,
      Duration lockTimeout,
      Consumer<String> notes,
      FailableRunnable<IOException> requireOwn)
      throws IOException {
    OverwriteGuard.requireFolder(fs, folder);
    String shown = Storage.display(folder);
    Consumer<String> onWait =
        owner ->
            notes.accept(
                "%s is locked by %s. Waiting up to %s s to see whether that run is alive."
                    .formatted(shown, owner, lockTimeout.toSeconds()));
    OutputFolder output =
        lock(new Staging(fs, folder), lockTimeout, onWait)
            .orElseThrow(
                () ->
                    new UserError(
                        "Another run is writing to %s. Wait for it, or choose another --output."
                            .formatted(shown)));
    try {
      output.recover();
      requireOwn.run();
      OverwriteGuard.requireChangeable(fs, folder);
      output.startDraft();
    } catch (IOException | RuntimeException | Error e) {
      output.release();
      throw e;
    }
    return output;
  }

  /** Fails for what would stop any job from writing to a folder that it may add files to. */
  @Internal
  public static void requireUsable(FileSystem fs, Path folder) throws IOException {
    OverwriteGuard.requireFolder(fs, folder);
    if (Summary.read(fs, folder).isPresent()) {
      OverwriteGuard.requireChangeable(fs, folder);
    }
  }

  /** For readers: finishes the work of a run that died while it published. */
  public static void repair(FileSystem fs, Path folder, Duration lockTimeout) throws IOException {
    if (folder.isRoot() || (fs.exists(folder) && !fs.getFileStatus(folder).isDirectory())) {
      return;
    }
    Staging staging = new Staging(fs, folder);
    if (new InPlaceReplacement(staging).isBegun() || new FolderSwap(staging).isInterrupted()) {
      Optional<OutputFolder> locked = lock(staging, lockTimeout, owner -> {});
      if (locked.isPresent()) {
        locked.get().close();
      }
      ReplacementMarker.requireWhole(fs, List.of(folder));
    }
  }

  private static Optional<OutputFolder> lock(
      Staging staging, Duration timeout, Consumer<String> onWait) throws IOException {
    boolean existed = staging.fs().exists(staging.output());
    return LeaseLock.acquire(staging.fs(), staging.both(), timeout, onWait)
        .map(lock -> new OutputFolder(staging, lock, existed));
  }

  @Override
  public Path path() {
    return folder;
  }

  @Override
  public Draft draft() {
    return requireNonNull(draft);
  }

  /** A folder for the job's own use. It outlives a failed run, and goes when one succeeds. */
  @Override
  public Path workFolder() {
    return requireNonNull(work);
  }

  /** Completes the draft and puts it in the place of the old output. */
  @Override
  public void publish(Summary summary, String report) throws IOException {
    requireHeld();
    Path finished = draft().finish(summary, report);
    OverwriteGuard.requireReplaceable(fs, folder, summary.job());
    shareLikeOutput(finished);
    // Asked again, since the folder may have been made or changed during the run.
    boolean swappable = finished.getParent().equals(staging.beside()) && swap.prepare(finished);
    requireHeld();
    if (!swappable || !swap.publish(finished)) {
      inPlace.begin(finished);
      inPlace.finish(this::requireHeld);
    }
    published = true;
    deleteWork();
  }

  @Override
  public void close() throws IOException {
    try {
      if (lock.isHeld()) {
        if (draft != null && !published && !inPlace.isBegun()) {
          draft.restoreParts();
        }
        recover();
      }
    } finally {
      release();
    }
  }

  void requireHeld() throws IOException {
    if (!lock.isHeld()) {
      throw new UserError(
          "Another run took over %s while this one was stalled. Run again once it has ended."
              .formatted(Storage.display(folder)));
    }
  }

  private void startDraft() throws IOException {
    Path place = staging.beside();
    if (!mayWriteBeside() || !swap.prepare(place)) {
      place = staging.inside();
      if (!fs.mkdirs(place)) {
        throw new UserError(
            "Cannot write to %s: permission denied. Change its mode, or name another --output."
                .formatted(Storage.display(folder)));
      }
      Permissions.copy(fs, folder, place); // So that whoever shares the output can clear it.
    }
    draft = new Draft(fs, Staging.newDraft(place));
    work = staging.work(place, lock.file());
  }

  /** So that whoever may change the output can also replace these tables, whatever the umask. */
  private void shareLikeOutput(Path finished) throws IOException {
    if (Moves.areAtomic(fs) && fs.exists(folder)) {
      Permissions.copy(fs, folder, finished);
      for (FileStatus entry : fs.listStatus(finished)) {
        if (entry.isDirectory()) {
          Permissions.copy(fs, folder, entry.getPath());
        }
      }
    }
  }

  private void recover() throws IOException {
    if (mayWriteBeside() && !inPlace.isBegun() && swap.isInterrupted()) {
      Path recoverySource = swap.recoverySource();
      if (!swap.fillGap(recoverySource)) {
        inPlace.begin(recoverySource);
      }
    }
    if (inPlace.isBegun()) {
      deleteWork();
      inPlace.finish(this::requireHeld);
    }
    if (mayWriteBeside()) {
      swap.discardOld();
    }
    for (Path place : writablePlaces()) {
      staging.clear(place);
    }
  }

  private void deleteWork() throws IOException {
    for (Path place : writablePlaces()) {
      staging.deleteWork(place);
    }
  }

  private void release() throws IOException {
    lock.close();
    writablePlaces().forEach(this::deleteIfEmpty);
    if (!existed && !published) {
      deleteIfEmpty(folder);
    }
  }

  private boolean mayWriteBeside() {
    return lock.folder().equals(staging.beside());
  }

  private List<Path> writablePlaces() {
    return mayWriteBeside() ? staging.both() : List.of(staging.inside());
  }

  private void deleteIfEmpty(Path place) {
    try {
      fs.delete(place, false);
    } catch (IOException e) {
      // It holds a result, work to resume, or another run's lock.
    }
  }
}
