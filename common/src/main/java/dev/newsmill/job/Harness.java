package dev.newsmill.job;

import dev.newsmill.Build;
import dev.newsmill.Secrets;
import dev.newsmill.UserError;
import dev.newsmill.files.Storage;
import dev.newsmill.output.Draft;
import dev.newsmill.output.GrowingFolder;
import dev.newsmill.output.Output;
import dev.newsmill.output.OutputFolder;
import dev.newsmill.output.Summary;
import dev.newsmill.report.ReportPage;
import dev.newsmill.settings.Arguments;
import dev.newsmill.settings.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Runs a {@link Job}: reads its settings, guards its output, and reports how it went. */
public final class Harness {
  private Harness() {}

  /** The whole of a job's {@code main}. */
  public static void main(Job<?> job, String[] args) {
    Console console = Console.system();
    boolean verbose = List.of(args).contains("--verbose");
    try {
      if (!verbose && !isClusterDriver()) {
        SparkLog.silence();
      }
      LauncherWatch.start();
      run(job, List.of(args), console);
    } catch (Exception | OutOfMemoryError | LinkageError e) {
      // Spark throws checked exceptions undeclared, and a connector that lacks a jar an Error.
      // In cluster mode this goes to YARN's logs, the one place where the trace can be kept.
      console.fail(e, verbose || isClusterDriver());
      if (isClusterDriver()) {
        // YARN takes any System.exit for a crash, but hands an exception on to the submitter.
        throw new UserError(Console.ERROR_PREFIX + Failures.explain(e));
      }
      System.exit(1);
    }
  }

  /** Runs a job in this JVM, on the Spark session that is already there if there is one. */
  public static <S> void run(Job<S> job, List<String> args, Console console) throws IOException {
    long started = System.nanoTime();
    Arguments arguments = SharedSettings.parse(job, List.of(), args);
    if (arguments.parsed().isUsageHelpRequested()) {
      console.print(Arguments.help(arguments.parsed()));
      return;
    }
    Settings settings = arguments.settings(List.of(), Harness::readSideFile);
    S own = job.read(settings);
    SharedSettings shared = SharedSettings.read(job, settings);
    Storage storage = Storage.ofThisProcess(shared.localPaths());
    OutputLocation location = OutputLocation.of(shared.output(), storage);
    Path folder = location.folder();
    TaskProgress progress = new TaskProgress(console);
    Summary summary;
    try (location;
        SparkRuntime spark = new SparkRuntime(job, progress)) {
      if (isClusterDriver()) {
        spark.session(); // YARN gives up on a driver that is slow to start Spark.
      }
      try (Output output = open(job, storage.of(folder), folder, shared.lockTimeout(), console)) {
        JobContext context = new JobContext(shared, storage, output, spark, progress, console);
        Result result = job.run(own, context);
        summary =
            new Summary(
                job.name(),
                Build.version(),
                Summary.FORMAT,
                withoutSecrets(settings.jobValues()),
                Math.round((System.nanoTime() - started) / 1e6) / 1e3,
                result.counts(),
                result.findings(),
                context.warnings(),
                context.runtime(spark),
                output.draft().tables(),
                output.draft().files());
        output.publish(summary, ReportPage.render(result.report(), summary));
        context.throwIfFailed();
      }
    }
    announce(summary, Optional.of(folder).filter(it -> !location.isScratch()), console);
  }

  /** Prints what a finished run tells its user; {@code kept} is its output, if it has one. */
  public static void announce(Summary summary, Optional<Path> kept, Console console) {
    summary.findings().forEach(console::print);
    kept.map(folder -> Storage.display(new Path(folder, Draft.REPORT)))
        .ifPresent(report -> console.print("\nReport: " + Secrets.mask(report)));
    summary.warnings().forEach(console::warn);
  }

  private static Output open(
      Job<?> job, FileSystem fs, Path folder, Duration lockTimeout, Console console)
      throws IOException {
    return job.grows()
        ? GrowingFolder.open(fs, folder, job.name(), lockTimeout, console::note)
        : OutputFolder.open(fs, folder, job.name(), lockTimeout, console::note);
  }

  private static boolean isClusterDriver() {
    return "cluster".equals(System.getProperty("spark.submit.deployMode"));
  }

  private static String readSideFile(String name) {
    try {
      return Storage.ofThisProcess(false).readSideFile(name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, Object> withoutSecrets(Map<String, Object> values) {
    values.replaceAll((key, value) -> Secrets.isSecretName(key) ? Secrets.MASK : masked(value));
    return values;
  }

  private static Object masked(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Harness::masked).toList();
    }
    return value instanceof String text ? Secrets.mask(text) : value;
  }
}
