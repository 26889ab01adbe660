package dev.newsmill.output;

import dev.newsmill.UserError;
import dev.newsmill.files.Permissions;
import dev.newsmill.files.ReplacementMarker;
import dev.newsmill.files.Storage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Protects users' files: a folder may be replaced only if the same job wrote all that is in it. */
final class OverwriteGuard {
  private static final Set<String> IN_EVERY_OUTPUT =
      Set.of(Summary.FILE, Draft.REPORT, Draft.SUCCESS);
  private static final Pattern PART = Pattern.compile(Draft.PART + "\\d+\\.(parquet|json|csv)");

  /**
   * What a file manager, LibreOffice or "hdfs dfs -get" leaves behind in a folder that it touched.
   */
  private static final Pattern SYSTEM_FILE =
      Pattern.compile("\\.DS_Store|Thumbs\\.db|desktop\\.ini|\\..+\\.crc|\\.~lock\\..+#");

  /** What belongs to the folder and not to a result: newsmill's own, and the file system's. */
  private static final Set<String> RESERVED =
      Set.of(Staging.INSIDE, ReplacementMarker.MARKER, ".Trash", ".snapshot", ".zfs", "lost+found");

  private OverwriteGuard() {}

  static void requireFolder(FileSystem fs, Path folder) throws IOException {
    if (folder.isRoot()) {
      throw new UserError("Cannot write to the root folder. Name one below it with --output.");
    }
    if (fs.exists(folder) && !fs.getFileStatus(folder).isDirectory()) {
      throw cannotWrite(folder, "it is a file", "Name a folder");
    }
    for (Path above = folder; above != null; above = above.getParent()) {
      if (isDeadLink(above)) {
        throw cannotWrite(
            folder,
            "the link %s leads nowhere".formatted(Storage.display(above)),
            "Create or mount its target, or name another folder");
      }
    }
  }

  /** Fails for a table of another user's, which a run could neither delete nor add to. */
  static void requireChangeable(FileSystem fs, Path folder) throws IOException {
    for (FileStatus entry : fs.exists(folder) ? entries(fs, folder) : List.<FileStatus>of()) {
      if (entry.isDirectory() && !Permissions.mayChange(fs, entry.getPath())) {
        throw cannotWrite(
            folder,
            "you have no permission to change %s in it".formatted(entry.getPath().getName()),
            "Ask its owner for that, as by chmod -R g+w, or name another folder");
      }
    }
  }

  /** A link to a disk that is not mounted, say. Writing in its place would fill the wrong disk. */
  private static boolean isDeadLink(Path path) {
    if (!Storage.isLocal(path)) {
      return false;
    }
    File onDisk = new File(path.toUri().getPath());
    return !onDisk.exists() && Files.isSymbolicLink(onDisk.toPath());
  }

  static void requireReplaceable(FileSystem fs, Path folder, String job) throws IOException {
    requireFolder(fs, folder);
    if (!fs.exists(folder)) {
      return;
    }
    Optional<Summary> summary = Summary.read(fs, folder);
    if (summary.isPresent() && !summary.get().job().equals(job)) {
      throw cannotWrite(
          folder, "it holds the output of " + summary.get().job(), "Name another folder");
    }
    List<String> foreign = new ArrayList<>();
    for (FileStatus entry : entries(fs, folder)) {
      String name = entry.getPath().getName();
      if (summary.isEmpty() || !mentions(summary.get(), name)) {
        foreign.add(name);
      } else if (entry.isDirectory()) {
        entries(fs, entry.getPath()).stream()
            .map(part -> part.getPath().getName())
            .filter(part -> !PART.matcher(part).matches())
            .map(part -> name + "/" + part)
            .filter(file -> !summary.get().files().contains(file))
            .forEach(foreign::add);
      }
    }
    if (!foreign.isEmpty()) {
      String more = foreign.size() > 1 ? " and " + (foreign.size() - 1) + " more" : "";
      throw cannotWrite(
          folder,
          "it holds %s%s, which newsmill did not write".formatted(foreign.get(0), more),
          "Move that away, or name a new or empty folder");
    }
  }

  private static boolean mentions(Summary summary, String name) {
    return IN_EVERY_OUTPUT.contains(name)
        || summary.tables().containsKey(name)
        || summary.files().contains(name)
        || summary.files().stream().anyMatch(file -> file.startsWith(name + "/"));
  }

  static List<FileStatus> entries(FileSystem fs, Path folder) throws IOException {
    return Arrays.stream(fs.listStatus(folder))
        .filter(entry -> !SYSTEM_FILE.matcher(entry.getPath().getName()).matches())
        .filter(entry -> !isReserved(entry.getPath()))
        .sorted()
        .toList();
  }

  static boolean isReserved(Path entry) {
    return RESERVED.contains(entry.getName());
  }

  static boolean hasReservedEntry(FileSystem fs, Path folder) throws IOException {
    return fs.listStatus(folder, OverwriteGuard::isReserved).length > 0;
  }

  private static UserError cannotWrite(Path folder, String cause, String advice) {
    return new UserError(
        "Cannot write to %s: %s. %s with --output."
            .formatted(Storage.display(folder), cause, advice));
  }
}
