package dev.newsmill.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import dev.newsmill.UserError;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The folder that Oozie runs: the files of deploy/oozie, the jars, and the settings of conf/. */
record OozieApplication(Schedule schedule, Path templates) {
  private static final String PROPERTIES = "job.properties";
  private static final String DAILY = "workflow.xml";
  private static final String MARK = "# From conf/, by \"newsmill schedule oozie\".\n";

  /** The first two have elements of their own, and an action logs in with Oozie's tokens. */
  private static final List<String> NOT_IN_SPARK_OPTS =
      List.of("--master", "--deploy-mode", "--principal", "--keytab");

  /**
   * Oozie's SparkOptionsSplitter cuts only at --words, quoted or not, so spaces need no quotes. It
   * then trims each value, and unquotes it if the name is plain.
   */
  private static final Pattern ALTERED_BY_OOZIE =
      Pattern.compile("--[\\p{Alnum}.]|\\s\\z|^(?:[\\p{Alnum}.]+=)?\"[^\"]+\"\\z");

  void write(Path folder) throws IOException {
    if (Files.exists(folder) && !isEmptyFolder(folder) && !isEarlierApplication(folder)) {
      throw new UserError(
          "%s is there already, and this command did not write it. Choose another --output."
              .formatted(folder));
    }
    String properties = Installation.read(templates.resolve(PROPERTIES)) + "\n" + fromConf();
    try (Stream<Path> files = Files.walk(templates)) {
      for (Path file : files.filter(it -> it.toString().endsWith(".xml")).toList()) {
        Path copy = folder.resolve(templates.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy, REPLACE_EXISTING);
      }
    }
    Files.writeString(
        folder.resolve(DAILY),
        OozieWorkflow.without(
            schedule.unusedCollectors(), Installation.read(templates.resolve(DAILY))));
    // Not lib/, all of which Oozie would put on the class path of every action.
    Path jars = Files.createDirectories(folder.resolve("jars"));
    Path conf = Files.createDirectories(folder.resolve("conf"));
    for (ScheduledJob job : schedule.jobs()) {
      for (Path jar : Stream.concat(Stream.of(job.jar()), job.extraJars().stream()).toList()) {
        Files.copy(jar, jars.resolve(jar.getFileName()), REPLACE_EXISTING);
      }
      Files.writeString(
          conf.resolve(job.name() + ".conf"), DriverArguments.asFile(job.name(), job.values()));
    }
    Files.writeString(folder.resolve(PROPERTIES), properties);
  }

  private String fromConf() throws IOException {
    Properties values = new Properties();
    values.setProperty("root", schedule.root());
    values.setProperty("collectDays", Integer.toString(schedule.collectDays()));
    values.setProperty("windowDays", Integer.toString(schedule.windowDays()));
    values.setProperty("hasIndex", Boolean.toString(schedule.hasIndex()));
    values.setProperty(
        "previous",
        "previous=" + (schedule.followsStories() ? schedule.root() + "/similarity/%D" : ""));
    values.setProperty("hasCrawl", Boolean.toString(!schedule.crawl().isEmpty()));
    if (!schedule.crawl().isEmpty()) {
      values.setProperty("crawl", schedule.crawl());
    }
    for (ScheduledJob job : schedule.jobs()) {
      // Oozie's expressions take no dashes.
      String prefix = job.name().replace('-', '_');
      Map<String, String> flags = job.options().flags();
      values.setProperty(prefix + "_queue", flags.getOrDefault("--queue", "default"));
      values.setProperty(prefix + "_mode", flags.getOrDefault("--deploy-mode", "cluster"));
      List<String> jars =
          job.extraJars().stream().map(jar -> "${appPath}/jars/" + jar.getFileName()).toList();
      values.setProperty(
          prefix + "_opts", sparkOpts(job.options().withJars(Optional.empty(), jars)));
    }
    ByteArrayOutputStream escaped = new ByteArrayOutputStream();
    values.store(escaped, null);
    return escaped
        .toString(UTF_8)
        .lines()
        .filter(line -> !line.startsWith("#"))
        .sorted()
        .collect(Collectors.joining("\n", MARK, "\n"));
  }

  private static String sparkOpts(SparkOptions options) {
    List<String> words = new ArrayList<>();
    options
        .flags()
        .forEach(
            (flag, value) -> {
              if (!NOT_IN_SPARK_OPTS.contains(flag)) {
                words.add(flag + " " + checked(flag, value));
              }
            });
    options
        .properties()
        .forEach((name, value) -> words.add("--conf " + checked(name, name + "=" + value)));
    return String.join(" ", words);
  }

  private static String checked(String name, String argument) {
    if (ALTERED_BY_OOZIE.matcher(argument).find()) {
      throw new UserError(
          "Oozie would alter %s: it cuts a value at each --word, and strips it of outer quotes and spaces. Do without those, or set it in the spark-defaults.conf that Oozie reads."
              .formatted(name));
    }
    return argument;
  }

  private static boolean isEarlierApplication(Path folder) throws IOException {
    Path properties = folder.resolve(PROPERTIES);
    return Files.isRegularFile(properties) && Installation.read(properties).contains(MARK);
  }

  private static boolean isEmptyFolder(Path folder) {
    String[] names = folder.toFile().list();
    return names != null && names.length == 0;
  }
}
