package dev.newsmill.output;

import dev.newsmill.files.Permissions;
import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.security.AccessControlException;

/**
 * A lock on files, held as a lease: it expires without a heartbeat. Not every file system can
 * create a file exclusively, so each contender writes a file of its own and holds the lock if it
 * then sees no other. All times are the file system's, so the clocks of the contenders do not
 * matter.
 *
 * <p>A contender writes to the first of several folders that it may write, and looks in them all.
 */
final class LeaseLock implements Closeable {
  private static final int BEATS_PER_TIMEOUT = 12;
  private static final int POLL_MILLIS = 200;

  private final FileSystem fs;
  private final List<Path> folders;
  private final Path file;
  private final Duration timeout;
  private final Timer heartbeat = new Timer("newsmill-lock", true);
  private boolean closed;

  private LeaseLock(FileSystem fs, List<Path> folders, Duration timeout) throws IOException {
    this.fs = fs;
    this.folders = folders;
    this.file = createInFirst(fs, folders);
    this.timeout = timeout;
  }

  /**
   * Takes the lock, waiting for a silent one to expire.
   *
   * @return empty as soon as another holder's heartbeat is seen
   */
  static Optional<LeaseLock> acquire(
      FileSystem fs, List<Path> folders, Duration timeout, Consumer<String> onWait)
      throws IOException {
    LeaseLock lock = new LeaseLock(fs, folders, timeout);
    boolean held = false;
    try {
      held = lock.contend(onWait);
    } finally {
      if (!held) {
        lock.close();
      }
    }
    return held ? Optional.of(lock) : Optional.empty();
  }

  private boolean contend(Consumer<String> onWait) throws IOException {
    Map<Path, Long> firstSeen = new HashMap<>();
    for (int round = 0; ; round++) {
      List<FileStatus> others = liveContenders();
      if (others.isEmpty()) {
        startHeartbeat();
        return true;
      }
      fs.delete(file, false);
      for (FileStatus other : others) {
        // A contender's file is empty; a holder's has content.
        long beat = other.getModificationTime();
        if (other.getLen() > 0 && firstSeen.computeIfAbsent(other.getPath(), p -> beat) != beat) {
          return false;
        }
      }
      if (round == 1000 / POLL_MILLIS) {
        onWait.accept(LockName.owner(others.get(0).getPath().getName()));
      }
      pause();
      create(fs, file).close();
    }
  }

  /** Clears dead locks, and gives the rest. */
  private List<FileStatus> liveContenders() throws IOException {
    long now = fs.getFileStatus(file).getModificationTime();
    List<FileStatus> alive = new ArrayList<>();
    for (FileStatus other : others()) {
      if (now - other.getModificationTime() > timeout.toMillis()
          || LockName.isDeadOnThisMachine(other.getPath().getName())) {
        Permissions.deleteIfAllowed(fs, other.getPath());
      } else {
        alive.add(other);
      }
    }
    return alive;
  }

  private static Path createInFirst(FileSystem fs, List<Path> folders) throws IOException {
    Path file = new Path(folders.get(0), LockName.forThisProcess());
    try {
      create(fs, file).close();
      return file;
    } catch (IOException e) {
      if (folders.size() == 1) {
        throw e;
      }
      return createInFirst(fs, folders.subList(1, folders.size()));
    }
  }

  private static OutputStream create(FileSystem fs, Path file) throws IOException {
    try {
      return fs.create(file, true);
    } catch (IOException e) {
      // A run that ended at this moment may have taken the empty folder with it.
      return fs.create(file, true);
    }
  }

  private List<FileStatus> others() throws IOException {
    List<FileStatus> others = new ArrayList<>();
    for (Path folder : folders) {
      try {
        others.addAll(List.of(fs.listStatus(folder, this::isOtherLock)));
      } catch (FileNotFoundException | AccessControlException | AccessDeniedException e) {
        if (folder.equals(folder())) {
          throw e;
        }
      }
    }
    return others;
  }

  private boolean isOtherLock(Path entry) {
    return LockName.matches(entry.getName()) && !entry.getName().equals(file.getName());
  }

  Path file() {
    return file;
  }

  /** The folder that this lock could be written to. */
  Path folder() {
    return file.getParent();
  }

  /** False once another run has taken this one for dead. */
  synchronized boolean isHeld() throws IOException {
    return !closed && fs.exists(file);
  }

  private void startHeartbeat() {
    TimerTask task =
        new TimerTask() {
          @Override
          public void run() {
            beat();
          }
        };
    heartbeat.schedule(task, 0, Math.max(1, timeout.toMillis() / BEATS_PER_TIMEOUT));
  }

  private synchronized void beat() {
    try {
      if (isHeld()) {
        try (OutputStream out = create(fs, file)) {
          out.write('\n');
        }
      }
    } catch (IOException | RuntimeException e) {
      // The next beat may get through. If none does, isHeld() tells before anything is published.
    }
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    heartbeat.cancel();
    fs.delete(file, false);
  }

  private static void pause() throws InterruptedIOException {
    try {
      Thread.sleep(ThreadLocalRandom.current().nextInt(POLL_MILLIS / 2, POLL_MILLIS * 3 / 2));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while waiting for a lock");
    }
  }
}
