package dev.newsmill.launcher.sandbox;

import dev.newsmill.launcher.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A second name for a folder, without the spaces that YARN's unquoted scripts would trip over. */
final class PlainPathLink {
  private static final String NOTE = "alias";

  private PlainPathLink() {}

  /** The folder itself if its name will do, and else a link to it in the temporary folder. */
  static Path create(Path folder) throws IOException {
    if (Shell.isPlainPath(folder)) {
      return folder;
    }
    Path alias = Files.createTempDirectory("newsmill").resolve("sandbox");
    Files.writeString(folder.resolve(NOTE), alias.toString());
    return Files.createSymbolicLink(alias, folder);
  }

  static void remove(Path folder) throws IOException {
    if (!Files.exists(folder.resolve(NOTE))) {
      return;
    }
    Path alias = Path.of(Files.readString(folder.resolve(NOTE)));
    if (Files.isSymbolicLink(alias)) {
      Files.delete(alias);
      Files.delete(alias.resolve("..").normalize());
    }
    Files.delete(folder.resolve(NOTE));
  }
}
