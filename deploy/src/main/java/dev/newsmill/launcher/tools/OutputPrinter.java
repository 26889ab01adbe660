package dev.newsmill.launcher.tools;

import dev.newsmill.Json;
import dev.newsmill.UserError;
import dev.newsmill.files.InputFiles;
import dev.newsmill.files.Retired;
import dev.newsmill.files.Storage;
import dev.newsmill.job.Console;
import dev.newsmill.job.Harness;
import dev.newsmill.job.TextTable;
import dev.newsmill.output.OutputFolder;
import dev.newsmill.output.Summary;
import dev.newsmill.report.Numbers;
import dev.newsmill.table.RowReader;
import dev.newsmill.table.Table;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Prints what is in an output folder. */
record OutputPrinter(FileSystem fs, Path folder, Summary content, Console console) {
  static OutputPrinter open(Storage storage, String output, Duration lockTimeout, Console console)
      throws IOException {
    Path folder = Storage.real(storage.resolve(output));
    FileSystem fs = storage.of(folder);
    OutputFolder.repair(fs, folder, lockTimeout);
    if (fs.exists(folder)) {
      fs.listStatus(folder); // A local folder that is closed to the user would seem empty.
    }
    String hint =
        storage.localPaths() && !output.contains(":/")
            ? "; for one on HDFS, add --profile yarn"
            : "";
    Summary summary =
        Summary.read(fs, folder)
            .orElseThrow(
                () ->
                    new UserError(
                        "There is no newsmill output at %s. Name the folder that was given as --output%s."
                            .formatted(Storage.display(folder), hint)));
    if (summary.format() > Summary.FORMAT) {
      throw new UserError(
          "%s is in format %s, from newsmill %s. Use that version or a later one."
              .formatted(Storage.display(folder), summary.format(), summary.version()));
    }
    return new OutputPrinter(fs, folder, summary, console);
  }

  void findings() {
    Harness.announce(content, Optional.of(folder), console);
  }

  void findingsOfScratch() throws IOException {
    Harness.announce(content, Optional.empty(), console);
    fs.delete(folder, true);
  }

  void summary(RowPrinter.Layout layout) {
    if (layout == RowPrinter.Layout.CSV) {
      throw new UserError("--csv prints a table. Name one of %s.".formatted(tableNames()));
    }
    if (layout == RowPrinter.Layout.JSON) {
      console.print(Json.of(content));
      return;
    }
    console.print("%s %s, %s s\n".formatted(content.job(), content.version(), content.seconds()));
    List<List<String>> counts = new ArrayList<>(List.of(List.of("Count", "Number")));
    content.counts().forEach((name, count) -> counts.add(List.of(name, Numbers.count(count))));
    TextTable.lines(counts).forEach(console::print);
    console.print("\nTables: " + tableNames() + "\n");
    findings();
  }

  void table(String name, int rows, RowPrinter.Layout layout) throws IOException {
    String wanted = StringUtils.stripEnd(name, "/");
    Map.Entry<String, Table> table =
        content.tables().entrySet().stream()
            .filter(
                entry -> entry.getKey().equals(wanted) || entry.getValue().name().equals(wanted))
            .findFirst()
            .orElseThrow(
                () ->
                    new UserError(
                        "There is no table %s. Use one of %s.".formatted(name, tableNames())));
    RowPrinter printer = new RowPrinter(table.getValue(), rows, layout, console);
    for (Path file : files(new Path(folder, table.getKey()))) {
      if (printer.wantsMore()) {
        Retired.read(
            fs,
            file,
            found -> {
              RowReader.read(table.getValue(), fs, found, printer::print);
              return found;
            });
      }
    }
    printer.finish();
  }

  private List<Path> files(Path table) throws IOException {
    return Arrays.stream(fs.listStatus(table))
        .map(FileStatus::getPath)
        .filter(file -> !InputFiles.isHidden(file))
        .sorted(
            Comparator.comparingInt((Path file) -> file.getName().length())
                .thenComparing(Path::getName))
        .toList();
  }

  private String tableNames() {
    return String.join(", ", content.tables().values().stream().map(Table::name).toList());
  }
}
