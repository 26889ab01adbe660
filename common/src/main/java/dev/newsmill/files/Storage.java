package dev.newsmill.files;

import dev.newsmill.Internal;
import dev.newsmill.UserError;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * Path resolution: finds the Hadoop file system and the full path for a path as the user typed it.
 */
public record Storage(Configuration hadoop, boolean localPaths) {
  private static final String SPARK_PREFIX = "spark.hadoop.";
  private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]*:/");

  /** Hadoop as Spark will configure it, without the wait for Spark to start. */
  public static Storage ofThisProcess(boolean localPaths) {
    Configuration hadoop = new Configuration();
    for (String name : System.getProperties().stringPropertyNames()) {
      if (name.startsWith(SPARK_PREFIX)) {
        hadoop.set(name.substring(SPARK_PREFIX.length()), System.getProperty(name));
      }
    }
    return new Storage(hadoop, localPaths);
  }

  /** The full path, with a scheme. */
  public Path resolve(String typed) throws IOException {
    if (typed.isBlank()) {
      throw new UserError("A path is empty. If it came from a variable, check that it is set.");
    }
    if (typed.equals("~") || typed.startsWith("~/")) {
      throw new UserError(
          "Cannot use the path %s: only a shell knows ~. Write the folder out.".formatted(typed));
    }
    if (!SCHEME.matcher(typed).lookingAt()) {
      FileSystem fs = localPaths ? PlainLocalFileSystem.INSTANCE : FileSystem.get(hadoop);
      // Without "./", Hadoop takes the text before a colon for a scheme.
      return fs.makeQualified(new Path(typed.startsWith("/") ? typed : "./" + typed));
    }
    Path path = new Path(typed);
    return of(path).makeQualified(path);
  }

  public FileSystem of(Path path) throws IOException {
    return isLocal(path) ? PlainLocalFileSystem.INSTANCE : path.getFileSystem(hadoop);
  }

  public Optional<FileStatus> status(Path path) throws IOException {
    try {
      return Optional.of(of(path).getFileStatus(path));
    } catch (FileNotFoundException e) {
      return Optional.empty();
    }
  }

  /** The text of a small side file: the local one of that name if there is one. */
  public String readSideFile(String typed) throws IOException {
    return SideFiles.decode(readSideBytes(typed), typed);
  }

  /** The same, not yet decoded. */
  @Internal
  public byte[] readSideBytes(String typed) throws IOException {
    Path path =
        new File(typed).isFile() ? new Storage(hadoop, true).resolve(typed) : resolve(typed);
    if (!status(path).map(FileStatus::isFile).orElse(false)) {
      throw new UserError("There is no file %s. Check the path.".formatted(display(path)));
    }
    try (InputStream in = of(path).open(path)) {
      return SideFiles.bytes(in, typed);
    }
  }

  /** The path with symbolic links followed, so that two names of one file compare equal. */
  public static Path real(Path path) throws IOException {
    return isLocal(path)
        ? new Path("file", null, new File(path.toUri().getPath()).getCanonicalPath())
        : path;
  }

  /** Whether {@code path} is {@code folder} or lies below it. */
  public static boolean isWithin(Path path, Path folder) {
    for (Path above = path; above != null; above = above.getParent()) {
      if (above.equals(folder)) {
        return true;
      }
    }
    return false;
  }

  /** The path as a user would type it. */
  public static String display(Path path) {
    return isLocal(path) ? path.toUri().getPath() : path.toString();
  }

  @Internal
  public static boolean isLocal(Path path) {
    URI uri = path.toUri();
    return "file".equals(uri.getScheme());
  }
}
