package dev.newsmill.launcher;

import dev.newsmill.Digests;
import dev.newsmill.files.LocalCache;
import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Spark's classes, parsed and verified once for the JVM to map into memory (class-data sharing).
 * The first local job lists those that it loads, and the archive is made from that list.
 *
 * @param place stands for the JDK's and Spark's folders, and {@code state} for what is in them
 */
record ClassArchive(Path cache, Path jars, String place, String state) {
  private static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));
  private static final Duration NEXT_ATTEMPT = Duration.ofDays(1);

  /** The archive gets its name only when it is whole, since half of one would crash a JVM. */
  private static final String MAKE =
      """
      nice "$1" -Xshare:dump -XX:+UseSerialGC -XX:SharedClassListFile="$2.classes" \\
        -XX:SharedArchiveFile="$2.$$" -cp "$3" && mv -f "$2.$$" "$2.jsa"
      rm -f "$2.classes" "$2.$$"
      """;

  ClassArchive(Path cache, Path jars) throws IOException {
    this(cache, jars, digest(JAVA_HOME + "\n" + jars), state(jars));
  }

  /** Empty if the cache is off, or if the JVM would refuse an archive. */
  static Optional<ClassArchive> of(Installation installation) throws IOException {
    Optional<Path> jars = installation.sparkJars();
    // Spark puts its conf folder before its jars, which the archive needs to be first.
    if (jars.isEmpty()
        || LocalCache.isOff()
        || (!installation.hasEmbeddedSpark() && installation.sparkConf().isPresent())) {
      return Optional.empty();
    }
    return Optional.of(new ClassArchive(Path.of(LocalCache.folder()).toAbsolutePath(), jars.get()));
  }

  /** A short run does not start Spark and loads other classes, so its job has an archive for it. */
  ClassArchive forShortRuns(Path jobJar) {
    File jar = jobJar.toFile();
    return new ClassArchive(
        cache,
        jars,
        digest(place + "\n" + jar),
        digest(state + " " + jar.length() + " " + jar.lastModified()));
  }

  boolean exists() {
    return file(".jsa").toFile().length() > 0;
  }

  /** The Java option that uses it. */
  String option() {
    return Shell.quote("-XX:SharedArchiveFile=" + file(".jsa"));
  }

  /** Runs a local job. After the first one that succeeds, the archive is made in the background. */
  int learnFrom(SparkSubmit job) throws IOException, InterruptedException {
    File folder = cache.toFile();
    if (!isDue() || !(folder.mkdirs() || folder.isDirectory()) || !folder.canWrite()) {
      return job.run();
    }
    Path list = cache.resolve(ProcessHandle.current().pid() + ".classes");
    list.toFile().deleteOnExit();
    int status = job.run(Shell.quote("-XX:DumpLoadedClassList=" + list));
    if (status == 0 && isDue() && (job.shortRunJar().isPresent() || hasStartedSpark(list))) {
      try {
        startMaking(list);
      } catch (IOException e) {
        // Another run is at it, or the disk is full. Jobs run without the archive too.
      }
    }
    return status;
  }

  /** The general archive serves every job, so it is not made from a run that did without Spark. */
  private static boolean hasStartedSpark(Path list) {
    try (Stream<String> classes = Files.lines(list, StandardCharsets.ISO_8859_1)) {
      return classes.anyMatch(line -> line.startsWith("org/apache/spark/scheduler/DAGScheduler"));
    } catch (IOException e) {
      return false;
    }
  }

  /** An empty archive marks an attempt that is under way, or that came to nothing. */
  private boolean isDue() {
    long age = System.currentTimeMillis() - file(".jsa").toFile().lastModified();
    return !exists() && age > NEXT_ATTEMPT.toMillis();
  }

  private void startMaking(Path list) throws IOException {
    try (DirectoryStream<Path> outdated = Files.newDirectoryStream(cache, place + "-*")) {
      for (Path file : outdated) {
        Files.delete(file);
      }
    }
    Files.createFile(file(".jsa"));
    Files.move(list, file(".classes"));
    new ProcessBuilder(
            "sh", "-c", MAKE, "sh", JAVA_HOME + "/bin/java", file("").toString(), jars + "/*")
        .redirectOutput(Redirect.DISCARD)
        .redirectError(Redirect.DISCARD)
        .start();
  }

  private Path file(String extension) {
    return cache.resolve(place + "-" + state + extension);
  }

  /** The JVM compares the jars' order, sizes and times, and ignores an archive of others. */
  private static String state(Path jars) throws IOException {
    try (Stream<Path> files = Files.list(jars)) {
      return digest(
          files
              .map(Path::toFile)
              .map(jar -> jar.getName() + " " + jar.length() + " " + jar.lastModified())
              .collect(Collectors.joining("\n", Runtime.version() + "\n", "")));
    }
  }

  private static String digest(String text) {
    return Digests.id(text).substring(0, 12);
  }
}
