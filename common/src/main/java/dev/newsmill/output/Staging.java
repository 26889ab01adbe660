package dev.newsmill.output;

import dev.newsmill.files.Permissions;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * The hidden folders that hold what is unfinished of an output: the lock, the draft, the job's own
 * work, and for a moment the old output. One lies beside the output and one inside it.
 */
record Staging(FileSystem fs, Path output) {
  static final String INSIDE = ".newsmill";

  private static final String WORK = "work";
  private static final String USER = "user-";
  private static final String DRAFT = "draft-";
  private static final String DISCARDED = "discarded-";

  Path beside() {
    return new Path(output.getParent(), "./." + output.getName() + INSIDE);
  }

  Path inside() {
    return new Path(output, INSIDE);
  }

  /** In the order of preference. */
  List<Path> both() {
    return List.of(beside(), inside());
  }

  static Path newDraft(Path staging) {
    return new Path(staging, DRAFT + UUID.randomUUID());
  }

  /**
   * The work folder for the user who owns {@code ownFile}. The files that a colleague's failed run
   * has left could not be overwritten, so this user then gets another.
   */
  Path work(Path staging, Path ownFile) throws IOException {
    Path usual = new Path(staging, WORK);
    if (!fs.exists(usual)) {
      return usual;
    }
    String user = fs.getFileStatus(ownFile).getOwner();
    return user.equals(fs.getFileStatus(usual).getOwner())
        ? usual
        : new Path(staging, "./" + USER + user + "/" + WORK);
  }

  void deleteWork(Path staging) throws IOException {
    Permissions.deleteIfAllowed(fs, new Path(staging, WORK));
    for (Path user : startingWith(USER, staging)) {
      Permissions.deleteIfAllowed(fs, user);
    }
  }

  /** A name for what is to be deleted. A folder leaves its place first, or a kill leaves half. */
  static Path newDiscarded(Path staging) {
    return new Path(staging, DISCARDED + UUID.randomUUID());
  }

  List<Path> drafts(Path staging) throws IOException {
    return startingWith(DRAFT, staging);
  }

  /** Deletes all drafts and all that was discarded. */
  void clear(Path staging) throws IOException {
    for (String prefix : List.of(DRAFT, DISCARDED)) {
      for (Path entry : startingWith(prefix, staging)) {
        Permissions.deleteIfAllowed(fs, entry);
      }
    }
  }

  private List<Path> startingWith(String prefix, Path staging) throws IOException {
    try {
      return Arrays.stream(fs.listStatus(staging, path -> path.getName().startsWith(prefix)))
          .map(FileStatus::getPath)
          .toList();
    } catch (FileNotFoundException e) {
      return List.of();
    }
  }
}
