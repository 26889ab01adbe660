package dev.newsmill.job;

import dev.newsmill.Secrets;
import dev.newsmill.files.InputFiles;
import dev.newsmill.files.Storage;
import dev.newsmill.output.Draft;
import dev.newsmill.output.OutputFolder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;

/** What the {@link Harness} gives a running job. */
public final class JobContext {
  private final SharedSettings shared;
  private final Storage storage;
  private final OutputFolder output;
  private final SparkRuntime spark;
  private final TaskProgress progress;
  private final Console console;
  private final List<String> warnings = new ArrayList<>();

  JobContext(
      SharedSettings shared,
      Storage storage,
      OutputFolder output,
      SparkRuntime spark,
      TaskProgress progress,
      Console console) {
    this.shared = shared;
    this.storage = storage;
    this.output = output;
    this.spark = spark;
    this.progress = progress;
    this.console = console;
  }

  public SharedSettings shared() {
    return shared;
  }

  public Storage storage() {
    return storage;
  }

  public InputFiles inputFiles() {
    return new InputFiles(storage, output.path());
  }

  /** Starts Spark if need be, so check the input first. */
  public JavaSparkContext spark() {
    return JavaSparkContext.fromSparkContext(spark.session().sparkContext());
  }

  public Draft draft() {
    return output.draft();
  }

  /** See {@link OutputFolder#workFolder}. */
  public Path workFolder() {
    return output.workFolder();
  }

  /** Runs Spark work of about {@code tasks} tasks, and shows its progress. */
  public <T> T step(String label, int tasks, Supplier<T> work) {
    progress.begin(label, tasks);
    try {
      return work.get();
    } finally {
      progress.end();
    }
  }

  public Ticker ticker() {
    return new Ticker(console, System::nanoTime);
  }

  /** Tells the user now, and keeps nothing. */
  public void note(String text) {
    console.note(text);
  }

  /** Tells the user at the end, and in the summary and the report. */
  public void warn(String text) {
    warnings.add(Secrets.mask(text));
  }

  List<String> warnings() {
    return warnings;
  }
}
