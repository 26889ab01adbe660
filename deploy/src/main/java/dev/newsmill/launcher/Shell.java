package dev.newsmill.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Shell quoting, and child processes that end when the launcher does. */
public final class Shell {
  private Shell() {}

  public static String quote(String word) {
    return word.matches("[\\w./:,=@%+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** Whether a path can go into YARN's scripts and lists, which quote nothing. */
  public static boolean isPlainPath(Path path) {
    return path.toString().matches("[\\w/.-]+");
  }

  /** Starts a process that is ended too if the launcher is told to end. */
  public static Process startChild(ProcessBuilder builder) throws IOException {
    Process child = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> end(child)));
    return child;
  }

  private static void end(Process child) {
    child.toHandle().destroy();
    try {
      if (!child.waitFor(10, TimeUnit.SECONDS)) {
        child.destroyForcibly();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
