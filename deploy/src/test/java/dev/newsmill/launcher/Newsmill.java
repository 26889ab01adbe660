package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Runs deploy/newsmill as a user does, in a folder and with none of this machine's Spark or Hadoop.
 */
final class Newsmill {
  static final Path HOME = Path.of(System.getProperty("newsmill.home"));
  static final String SCRIPT = HOME.resolve("deploy/newsmill").toString();
  static final String CRAWL = HOME.resolve("deploy/samples/crawl.warc").toString();
  static final String ARTICLES = HOME.resolve("deploy/samples/articles.jsonl").toString();

  private static final Path EMBEDDED_SPARK = HOME.resolve("deploy/runtime/spark");

  /** Each build resolves the embedded Spark anew, and deletes this with the old one. */
  private static final Path CACHE = EMBEDDED_SPARK.resolve("target/class cache");

  record Ended(int status, String out, String err) {
    Ended succeeded() {
      assertThat(status).as("%s%s", out, err).isZero();
      return this;
    }

    /** Its standard error, which must explain the failure without a stack trace. */
    String error() {
      assertThat(status).as("%s%s", out, err).isNotZero();
      assertThat(err).contains("newsmill: error: ").doesNotContain("\tat ");
      return err;
    }
  }

  private final Path folder;
  private final Path program;
  private final Map<String, String> environment = new HashMap<>();

  Newsmill(Path folder) {
    this(folder, Path.of(SCRIPT));
  }

  private Newsmill(Path folder, Path program) {
    this.folder = folder;
    this.program = program;
  }

  /** Another program, in the same folder and environment. */
  Newsmill running(Path other) {
    Newsmill changed = new Newsmill(folder, other);
    changed.environment.putAll(environment);
    return changed;
  }

  Newsmill withFirstOnPath(Path programs) {
    return with("PATH", programs + ":" + pathWithoutSpark());
  }

  /** That which the launcher makes for the embedded Spark, if it has not yet. */
  static ClassArchive classArchive() throws IOException {
    return new ClassArchive(CACHE, EMBEDDED_SPARK.toRealPath().resolve("target/jars"));
  }

  /** Writes an executable shell script. */
  static void script(Path file, String body) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true))
        .isTrue();
  }

  Newsmill with(String variable, Object value) {
    Newsmill changed = running(program);
    changed.environment.put(variable, value.toString());
    return changed;
  }

  Ended run(String... args) throws IOException, InterruptedException {
    return finish(command(args));
  }

  /** Splits at spaces. A word that is {} stands for the next value, which may have some. */
  Ended line(String words, Object... values) throws IOException, InterruptedException {
    Iterator<Object> next = List.of(values).iterator();
    return run(
        Stream.of(words.split(" ", -1))
            .map(word -> word.equals("{}") ? next.next().toString() : word)
            .toArray(String[]::new));
  }

  Future<Ended> start(String words, Object... values) {
    FutureTask<Ended> task = new FutureTask<>(() -> line(words, values));
    new Thread(task).start();
    return task;
  }

  Ended shell(String script) throws IOException, InterruptedException {
    return finish(command().command("bash", "-c", script));
  }

  ProcessBuilder command(String... args) {
    List<String> words = new ArrayList<>(List.of(program.toString()));
    words.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("(SPARK|HADOOP|YARN|NEWSMILL|AIRFLOW|SOLR|NYT)_.*|KRB5.*"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("PATH", pathWithoutSpark());
    builder.environment().put("NEWSMILL_CACHE_DIR", CACHE.toString());
    builder.environment().put("SPARK_SUBMIT_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    builder.environment().putAll(environment);
    return builder;
  }

  private static String pathWithoutSpark() {
    List<String> folders = new ArrayList<>(List.of(System.getenv("PATH").split(":", -1)));
    folders.removeIf(
        entry -> !entry.equals("/usr/bin") && Files.exists(Path.of(entry, "spark-submit")));
    return String.join(":", folders);
  }

  private static Ended finish(ProcessBuilder builder) throws IOException, InterruptedException {
    Path out = Files.createTempFile("newsmill", ".out");
    Path err = Files.createTempFile("newsmill", ".err");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(15, TimeUnit.MINUTES)).as("%s ends", builder.command()).isTrue();
      return new Ended(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroy();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** The text of a job's defaults.conf. */
  static String defaultsOf(String job) {
    String file = "jobs/%s/src/main/resources/dev/newsmill/%s/defaults.conf";
    try {
      return Files.readString(HOME.resolve(file.formatted(job, job.replace("-", ""))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
