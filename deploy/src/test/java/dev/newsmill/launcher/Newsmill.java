package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * Runs deploy/newsmill as a user does, in a folder and with none of this machine's Spark or Hadoop.
 */
final class Newsmill {
  static final Path HOME = Path.of(System.getProperty("newsmill.home"));
  static final String SCRIPT = HOME.resolve("deploy/newsmill").toString();
  static final String CRAWL = HOME.resolve("deploy/samples/crawl.warc").toString();

  static final String ARTICLES = HOME.resolve("deploy/samples/articles.jsonl").toString();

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
  private final Map<String, String> environment = new HashMap<>();

  Newsmill(Path folder) {
    this.folder = folder;
  }

  Newsmill with(String variable, Object value) {
    Newsmill changed = new Newsmill(folder);
    changed.environment.putAll(environment);
    changed.environment.put(variable, value.toString());
    return changed;
  }

  Ended run(String... args) throws IOException, InterruptedException {
    return finish(command(args));
  }

  Ended shell(String script) throws IOException, InterruptedException {
    return finish(command().command("bash", "-c", script));
  }

  ProcessBuilder command(String... args) {
    List<String> words = new ArrayList<>(List.of(SCRIPT));
    words.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("(SPARK|HADOOP|YARN|NEWSMILL)_.*"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("PATH", pathWithoutSpark());
    builder.environment().put("SPARK_SUBMIT_OPTS", "-XX:TieredStopAtLevel=1");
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
      assertThat(process.waitFor(6, TimeUnit.MINUTES)).as("%s ends", builder.command()).isTrue();
      return new Ended(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroy();
      Files.delete(out);
      Files.delete(err);
    }
  }
}
