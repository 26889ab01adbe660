package dev.newsmill.launcher.tools;

import dev.newsmill.files.Storage;
import dev.newsmill.job.Console;
import java.io.IOException;
import java.time.Duration;

/** The launcher's other half, which spark-submit starts with Hadoop on the classpath. */
public final class Tool {
  private Tool() {}

  /** Takes VERBOSE LOCAL_PATHS LOCK_TIMEOUT VERB PATH, and for "show" also TABLE ROWS JSON. */
  public static void main(String[] args) {
    Console console = Console.system();
    try {
      Storage storage = Storage.ofThisProcess(Boolean.parseBoolean(args[1]));
      if (args[3].equals("cat")) {
        console.print(storage.readSideFile(args[4]));
        return;
      }
      Show show = Show.open(storage, args[4], Duration.parse(args[2]), console);
      if (args[3].equals("announce")) {
        show.findings();
      } else if (args[3].equals("announce-and-delete")) {
        show.findingsOfScratch();
      } else if (args[5].isEmpty()) {
        show.summary(Boolean.parseBoolean(args[7]));
      } else {
        show.table(args[5], Integer.parseInt(args[6]), Boolean.parseBoolean(args[7]));
      }
    } catch (IOException | RuntimeException e) {
      console.fail(e, Boolean.parseBoolean(args[0]));
      System.exit(1);
    }
  }
}
