package dev.newsmill.launcher.tools;

import dev.newsmill.files.Storage;
import dev.newsmill.job.Console;
import dev.newsmill.settings.Layer;
import dev.newsmill.settings.Schema;
import dev.newsmill.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** The main class of the commands that need Hadoop's classes, which spark-submit starts. */
public final class Tool {
  private Tool() {}

  /**
   * Takes VERBOSE LOCAL_PATHS LOCK_TIMEOUT VERB PATH, and for "show" also TABLE ROWS LAYOUT. For
   * "preview" the path is a local file of settings, and ROWS JSON follow.
   */
  public static void main(String[] args) {
    Console console = Console.system();
    try {
      Storage storage = Storage.ofThisProcess(Boolean.parseBoolean(args[1]));
      if (args[3].equals("cat")) {
        console.print(storage.readSideFile(args[4]));
        return;
      }
      if (args[3].equals("preview")) {
        Layer given = Layer.parse(Schema.PREVIEW, Files.readString(Path.of(args[4])), args[4]);
        PreviewPrinter.print(
            new Settings(Schema.PREVIEW, List.of(given)),
            storage,
            Integer.parseInt(args[5]),
            Boolean.parseBoolean(args[6]),
            console);
        return;
      }
      OutputPrinter show = OutputPrinter.open(storage, args[4], Duration.parse(args[2]), console);
      if (args[3].equals("announce")) {
        show.findings();
      } else if (args[3].equals("announce-and-delete")) {
        show.findingsOfScratch();
      } else if (args[5].isEmpty()) {
        show.summary(RowPrinter.Layout.valueOf(args[7]));
      } else {
        show.table(args[5], Integer.parseInt(args[6]), RowPrinter.Layout.valueOf(args[7]));
      }
    } catch (IOException | RuntimeException | LinkageError e) {
      console.fail(e, Boolean.parseBoolean(args[0]));
      System.exit(1);
    }
  }
}
