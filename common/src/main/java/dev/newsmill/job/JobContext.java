package dev.newsmill.job;

import dev.newsmill.Internal;
import dev.newsmill.UserError;
import dev.newsmill.files.InputFiles;
import dev.newsmill.files.Storage;
import dev.newsmill.output.Draft;
import dev.newsmill.output.GrowingFolder;
import dev.newsmill.output.Output;
import dev.newsmill.output.OutputFolder;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * What the {@link Harness} gives a running command: its shared options, its locked output folder,
 * and the {@link ComputeContext} for its computations.
 */
public final class JobContext {
  private static final String FAILED = "This run failed. ";

  private final SharedSettings shared;
  private final Output output;

  private final Console console;
  private final ComputeContext compute;

  private final Map<String, Object> runtime = new LinkedHashMap<>();
  private @Nullable UserError failure;

  JobContext(
      SharedSettings shared,
      Storage storage,
      Output output,
      SparkRuntime spark,
      TaskProgress progress,
      Console console) {
    this.shared = shared;

    this.output = output;

    this.console = console;
    compute =
        new ComputeContext(
            spark::session, storage, output::workFolder, shared.seed(), progress, console);
  }

  @Internal
  public ComputeContext compute() {
    return compute;
  }

  public SharedSettings shared() {
    return shared;
  }

  public Storage storage() {
    return compute.storage();
  }

  /** Starts Spark if need be. */
  public TaskStorage taskStorage() {
    return compute.taskStorage();
  }

  public InputFiles inputFiles() {
    return new InputFiles(storage(), output.path());
  }

  /** Starts Spark if need be, so check the input first. */
  public JavaSparkContext spark() {
    return compute.spark();
  }

  public Draft draft() {
    return output.draft();
  }

  /** See {@link OutputFolder#workFolder}. */
  public Path workFolder() {
    return output.workFolder();
  }

  /** The output of a job that {@link Job#grows}. */
  public GrowingFolder growingOutput() {
    return (GrowingFolder) output;
  }

  /** Fails a job that {@link Job#grows}, once its summary and report have said how far it got. */
  public void failInTheEnd(UserError error) {
    growingOutput().markFailed();
    warn(FAILED + error.getMessage());
    failure = error;
  }

  public Optional<String> secret(Credential credential) throws IOException {
    return credential.find(storage());
  }

  /** Runs Spark work of about {@code tasks} tasks, and shows its progress. */
  public <T> T step(String label, int tasks, Supplier<T> work) {
    return compute.step(label, tasks, work);
  }

  public Ticker ticker() {
    return compute.ticker();
  }

  /** Tells the user now, and keeps nothing. */
  public void note(String text) {
    compute.note(text);
  }

  /** Tells the user at the end, and in the summary and the report. */
  public void warn(String text) {
    compute.warn(text);
  }

  /** Adds to "runtime" in the summary. */
  @Internal
  public void describeRuntime(String name, Object value) {
    runtime.put(name, value);
  }

  /** Those facts, after Spark's. */
  Map<String, Object> runtime(SparkRuntime spark) {
    Map<String, Object> facts = spark.describe();
    facts.putAll(runtime);
    return facts;
  }

  /** A failed run announces nothing, so its other warnings are printed here. */
  void throwIfFailed() {
    if (failure != null) {
      warnings().stream().filter(text -> !text.startsWith(FAILED)).forEach(console::warn);
      throw failure;
    }
  }

  /** Those so far. */
  public List<String> warnings() {
    return compute.warnings();
  }
}
