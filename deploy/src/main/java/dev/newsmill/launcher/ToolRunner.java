package dev.newsmill.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.UserError;
import dev.newsmill.settings.Schema;
import dev.newsmill.settings.Settings;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Calls the parts of the launcher that need Hadoop. They run under spark-submit, without starting
 * Spark, and so get the site's file systems, connectors and credentials.
 */
record ToolRunner(Installation installation, Settings settings, boolean verbose) {
  private static final String MAIN_CLASS = "dev.newsmill.launcher.tools.Tool";

  int announce(String output) throws IOException, InterruptedException {
    return call(List.of("announce", output)).run();
  }

  /** The same for a folder that only stood in for a missing --output, which is then deleted. */
  int announceAndDelete(String scratch) throws IOException, InterruptedException {
    return call(List.of("announce-and-delete", scratch)).run();
  }

  /** An empty {@code table} asks for the summary. The layout is TEXT, JSON or CSV. */
  int show(String output, String table, int rows, String layout)
      throws IOException, InterruptedException {
    return call(List.of("show", output, table, Integer.toString(rows), layout)).run();
  }

  int preview(int rows, boolean json) throws IOException, InterruptedException {
    Path file = DriverArguments.write(Schema.PREVIEW, settings.givenJobValues());
    file.toFile().deleteOnExit();
    List<String> arguments =
        List.of("preview", file.toString(), Integer.toString(rows), Boolean.toString(json));
    Optional<Path> jars = installation.sparkJars();
    if (jars.isEmpty() || !hasHadoop(jars.get()) || !readsOnlyLocalFiles()) {
      return call(arguments).run();
    }
    // Local files need nothing of the site's, and spark-submit would take as long as the preview.
    Compatibility.check(installation);
    List<String> command =
        new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java", "-XX:+UseSerialGC"));
    if (rows > 0) {
      command.add("-XX:TieredStopAtLevel=1");
    }
    command.addAll(
        List.of(
            "-cp",
            jars.get() + "/*" + File.pathSeparator + installation.launcherJar(),
            MAIN_CLASS));
    command.addAll(toolArguments(arguments, verbose));
    ProcessBuilder process = new ProcessBuilder(command).inheritIO();
    installation.configureLog(process.environment(), verbose);
    return Shell.startChild(process).waitFor();
  }

  private boolean readsOnlyLocalFiles() {
    return settings.isOn("local-paths")
        && settings.texts("input").stream().noneMatch(path -> path.contains(":/"));
  }

  /** Some builds of Spark leave Hadoop to the site. */
  private static boolean hasHadoop(Path jars) throws IOException {
    try (Stream<Path> files = Files.list(jars)) {
      return files.anyMatch(
          jar -> jar.getFileName().toString().startsWith("hadoop-client-runtime"));
    }
  }

  // Read here and not by the driver, since the file may set the driver's memory.
  String readConfig(String file) {
    try {
      return LocalSideFiles.isHere(Path.of(file))
          ? Installation.read(Path.of(file))
          : readFile(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String readFile(String path) throws IOException {
    if (settings.isOn("local-paths") && !path.contains(":/")) {
      throw new UserError("There is no file " + path + " that you may read. Check the path.");
    }
    Process process = Shell.startChild(call(List.of("cat", path)).process());
    // Small enough for a pipe: without --verbose, it is an error or a warning at most.
    String text = new String(process.getInputStream().readAllBytes(), UTF_8);
    String errors = new String(process.getErrorStream().readAllBytes(), UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new UserError(CrashFilter.explain(errors));
    }
    return text;
  }

  private SparkSubmit call(List<String> arguments) throws IOException {
    Compatibility.check(installation);
    SparkOptions.requireKeytab(settings);
    List<String> words =
        new ArrayList<>(SparkOptions.read(settings).forTool(MAIN_CLASS).arguments());
    words.add(installation.launcherJar().toString());
    boolean isVerbose = verbose && !arguments.get(0).equals("cat");
    words.addAll(toolArguments(arguments, isVerbose));
    return new SparkSubmit(installation, words, isVerbose);
  }

  private List<String> toolArguments(List<String> arguments, boolean isVerbose) {
    return Stream.concat(
            Stream.of(isVerbose, settings.isOn("local-paths"), settings.duration("lock-timeout"))
                .map(String::valueOf),
            arguments.stream())
        .toList();
  }
}
