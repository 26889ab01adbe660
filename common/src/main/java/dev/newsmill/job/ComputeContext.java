package dev.newsmill.job;

import static java.util.Objects.requireNonNullElse;

import dev.newsmill.Internal;
import dev.newsmill.Secrets;
import dev.newsmill.files.Storage;
import dev.newsmill.spark.DriverRunner;
import dev.newsmill.spark.SparkRunner;
import dev.newsmill.spark.TaskRunner;
import dev.newsmill.spark.TaskValue;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * What a computation needs: Spark, storage, scratch space, a seed, and somewhere to send progress
 * and warnings. It is the same for a command and for a call of the library; what only a command has
 * is in {@link JobContext}.
 */
@Internal
public final class ComputeContext {
  private static final Pattern LOCAL_MASTER =
      Pattern.compile("local(?:\\[([1-9]\\d{0,3}|\\*)(?:\\s*,\\s*\\d+)?])?");

  private final Supplier<SparkSession> session;
  private final Storage storage;
  private final Supplier<Path> scratch;
  private final long seed;
  private final TaskProgress progress;
  private final Console console;
  private final List<String> warnings = new ArrayList<>();
  private @Nullable TaskStorage taskStorage;

  ComputeContext(
      Supplier<SparkSession> session,
      Storage storage,
      Supplier<Path> scratch,
      long seed,
      TaskProgress progress,
      Console console) {
    this.session = session;
    this.storage = storage;
    this.scratch = scratch;
    this.seed = seed;
    this.progress = progress;
    this.console = console;
  }

  /** A context in somebody else's session, which prints nothing. */
  public static ComputeContext silent(
      SparkSession session, Storage storage, Path scratch, long seed) {
    PrintStream nowhere =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    Console console = new Console(nowhere, nowhere, false);
    return new ComputeContext(
        () -> session, storage, () -> scratch, seed, new TaskProgress(console), console);
  }

  /** The same context for a side computation, whose warnings would repeat those of the main one. */
  public ComputeContext withoutWarnings() {
    return new ComputeContext(session, storage, scratch, seed, progress, console);
  }

  /** Starts Spark if need be, so check the input first. */
  public SparkSession session() {
    return session.get();
  }

  /** Starts Spark if need be, so check the input first. */
  public JavaSparkContext spark() {
    return JavaSparkContext.fromSparkContext(session().sparkContext());
  }

  public Storage storage() {
    return storage;
  }

  /** Starts Spark if need be. */
  public TaskStorage taskStorage() {
    if (taskStorage == null) {
      taskStorage = new TaskStorage(spark(), storage);
    }
    return taskStorage;
  }

  /** Starts Spark if need be. */
  public TaskRunner sparkRunner() {
    return new SparkRunner(spark());
  }

  /** Threads of the driver: as many as a local master names, and else one for each processor. */
  public TaskRunner driverRunner() {
    Matcher master = LOCAL_MASTER.matcher(master());
    String threads = master.matches() ? requireNonNullElse(master.group(1), "1") : "*";
    return new DriverRunner(
        threads.equals("*")
            ? Runtime.getRuntime().availableProcessors()
            : Integer.parseInt(threads),
        progress::advance);
  }

  /** Whether Spark's tasks would run in this JVM. It does not start Spark. */
  public boolean isLocal() {
    return LOCAL_MASTER.matcher(master()).matches();
  }

  /** The driver's file systems, for the tasks of a runner. */
  public TaskValue<Storage> storageFor(TaskRunner runner) {
    return runner instanceof DriverRunner ? runner.share(storage) : taskStorage()::get;
  }

  /** As spark-submit gives it, or else that of a session which is already there. */
  static String master() {
    String submitted = System.getProperty("spark.master");
    if (submitted != null) {
      return submitted;
    }
    return SparkSession.getDefaultSession().isDefined()
        ? SparkSession.getDefaultSession().get().sparkContext().master()
        : "";
  }

  /** A folder that the driver and all tasks can reach. It is deleted when the work is done. */
  public Path scratch() {
    return scratch.get();
  }

  public long seed() {
    return seed;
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

  /** A {@link #step} that only writes files. */
  public void runStep(String label, int tasks, Runnable work) {
    progress.begin(label, tasks);
    try {
      work.run();
    } finally {
      progress.end();
    }
  }

  public Ticker ticker() {
    return new Ticker(console, System::nanoTime);
  }

  /** Tells a command's user now, and keeps nothing. */
  public void note(String text) {
    console.note(text);
  }

  /** Tells the user when the work is done. */
  public void warn(String text) {
    warnings.add(Secrets.mask(text));
  }

  /** The warnings so far. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }
}
