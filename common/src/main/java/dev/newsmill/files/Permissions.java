package dev.newsmill.files;

import dev.newsmill.Internal;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.permission.AclEntry;
import org.apache.hadoop.fs.permission.AclUtil;
import org.apache.hadoop.fs.permission.FsAction;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.security.AccessControlException;
import org.apache.hadoop.util.Shell;

/** The group, mode and ACL of folders. */
@Internal
public final class Permissions {
  private static final String UNIX = "unix:uid,gid,mode";

  private Permissions() {}

  /**
   * Copies as much as the user may. The group comes first, so that a mode never opens a folder to
   * the wrong one. A mode that would keep the user from writing to the folder is not copied.
   *
   * @return whether the two are now alike in all of that, and in their owner
   */
  public static boolean copy(FileSystem fs, Path from, Path to) {
    try {
      return Storage.isLocal(from)
          ? copyOnDisk(new File(from.toUri().getPath()), new File(to.toUri().getPath()))
          : copyInHadoop(fs, fs.getFileStatus(from), fs.getFileStatus(to));
    } catch (IOException | UnsupportedOperationException notAllowed) {
      return false;
    }
  }

  /** Whether the user may add to a folder and delete from it. An object store does not tell. */
  public static boolean mayChange(FileSystem fs, Path folder) throws IOException {
    if (Storage.isLocal(folder)) {
      File onDisk = new File(folder.toUri().getPath());
      return onDisk.canRead() && onDisk.canWrite() && onDisk.canExecute();
    }
    try {
      if (Moves.areAtomic(fs)) {
        fs.access(folder, FsAction.ALL);
      }
      return true;
    } catch (AccessControlException e) {
      return false;
    }
  }

  /** Deletes a file or folder, unless it is another user's and may not be deleted. */
  public static void deleteIfAllowed(FileSystem fs, Path path) throws IOException {
    try {
      fs.delete(path, true);
    } catch (AccessControlException | AccessDeniedException e) {
      // HDFS refuses with the first, and S3 with the second. The owner's next run deletes it.
    }
  }

  private static boolean copyInHadoop(FileSystem fs, FileStatus from, FileStatus to)
      throws IOException {
    FsPermission mode = from.getPermission();
    if (mode.getUserAction() != FsAction.ALL) {
      return false;
    }
    if (!from.getGroup().equals(to.getGroup())) {
      fs.setOwner(to.getPath(), null, from.getGroup());
    }
    if (to.hasAcl()) {
      fs.removeAcl(to.getPath());
    }
    if (from.hasAcl()) {
      List<AclEntry> entries = fs.getAclStatus(from.getPath()).getEntries();
      fs.setAcl(to.getPath(), AclUtil.getAclFromPermAndEntries(mode, entries));
    }
    fs.setPermission(to.getPath(), new FsPermission(mode.toShort()));
    return from.getOwner().equals(to.getOwner());
  }

  private static boolean copyOnDisk(File from, File to) throws IOException {
    if (!Files.getPosixFilePermissions(from.toPath())
        .containsAll(PosixFilePermissions.fromString("rwx------"))) {
      return false;
    }
    Map<String, Object> wanted = Files.readAttributes(from.toPath(), UNIX);
    for (String name : List.of("gid", "mode")) {
      if (!Files.getAttribute(to.toPath(), "unix:" + name).equals(wanted.get(name))) {
        Files.setAttribute(to.toPath(), "unix:" + name, wanted.get(name));
      }
    }
    return Files.readAttributes(to.toPath(), UNIX).equals(wanted) && !hasAcl(from) && !hasAcl(to);
  }

  /** Java can neither read nor write a local ACL. ls shows one as +, which @ hides on macOS. */
  private static boolean hasAcl(File folder) throws IOException {
    return Shell.execCommand("ls", "-ld", folder.getAbsolutePath()).matches("(?s)d.{9}[+@].*");
  }
}
