package dev.newsmill.output;

import dev.newsmill.files.Moves;
import dev.newsmill.files.Permissions;
import dev.newsmill.files.Storage;
import java.io.IOException;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.QuotaUsage;

/**
 * Publishes a draft by two moves: the old output aside, and the draft into its place. A reader sees
 * all of the one, all of the other, or for an instant no folder.
 */
final class FolderSwap {
  private final Staging staging;
  private final FileSystem fs;
  private final Path output;
  private final Path old;

  FolderSwap(Staging staging) {
    this.staging = staging;
    fs = staging.fs();
    output = staging.output();
    old = new Path(staging.beside(), "old");
  }

  /**
   * Makes a folder beside the output fit to take its place.
   *
   * @return false if something of the output's would be lost, or the swap would not be atomic
   */
  boolean prepare(Path successor) throws IOException {
    if (!Moves.areAtomic(fs)) {
      return false;
    }
    return !fs.exists(output)
        || (Permissions.copy(fs, output, successor)
            && !OverwriteGuard.hasReservedEntry(fs, output)
            && (Storage.isLocal(output) || !hasOwnHdfsSettings(successor))
            && acceptsMoves());
  }

  /** False if the output cannot be moved, in which case nothing has changed. */
  boolean publish(Path draft) throws IOException {
    if (fs.exists(output) && (fs.exists(old) || !tryToMove(output, old))) {
      return false;
    }
    Moves.move(fs, draft, output);
    return true;
  }

  /** Whether a run died between its two moves. */
  boolean isInterrupted() throws IOException {
    // A script's "mkdir -p" may have put an empty folder into the gap.
    return hasOld() && (!fs.exists(output) || OverwriteGuard.entries(fs, output).isEmpty());
  }

  /** What belongs into the gap: the draft if that is complete, or else the old output. */
  Path recoverySource() throws IOException {
    for (Path draft : staging.drafts(staging.beside())) {
      if (fs.exists(new Path(draft, Draft.SUCCESS))) {
        return draft;
      }
    }
    return old;
  }

  /** False if a folder has appeared in the gap that must stay. */
  boolean fillGap(Path recoverySource) throws IOException {
    if (fs.exists(output) && OverwriteGuard.hasReservedEntry(fs, output)) {
      return false;
    }
    fs.delete(output, true);
    Moves.move(fs, recoverySource, output);
    return true;
  }

  /** Lets the old output go, once another result has taken its place. */
  void discardOld() throws IOException {
    if (hasOld() && fs.exists(new Path(output, Summary.FILE))) {
      Moves.move(fs, old, Staging.newDiscarded(staging.beside()));
    }
  }

  private boolean hasOld() throws IOException {
    return Moves.areAtomic(fs) && fs.exists(old);
  }

  private boolean hasOwnHdfsSettings(Path successor) {
    try {
      FileStatus status = fs.getFileStatus(output);
      QuotaUsage usage = fs.getQuotaUsage(output);
      return status.isSnapshotEnabled()
          || usage.getQuota() >= 0
          || usage.getSpaceQuota() >= 0
          || usage.isTypeQuotaSet()
          || status.isErasureCoded() != fs.getFileStatus(successor).isErasureCoded()
          || !fs.getStoragePolicy(output).equals(fs.getStoragePolicy(successor));
    } catch (IOException | UnsupportedOperationException e) {
      return true; // A server that only speaks HDFS's protocol may not say.
    }
  }

  /** Nothing can be moved into a mount point, or into an encryption zone from outside. */
  private boolean acceptsMoves() throws IOException {
    Path probe = Staging.newDiscarded(staging.beside());
    if (!fs.mkdirs(probe) || !tryToMove(probe, staging.inside())) {
      return false;
    }
    fs.delete(staging.inside(), false);
    return true;
  }

  private boolean tryToMove(Path from, Path to) {
    try {
      return fs.rename(from, to);
    } catch (IOException refused) {
      return false;
    }
  }
}
