package dev.newsmill.job;

import dev.newsmill.Build;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** The job's Spark session, started on first use so that a mistake is reported without the wait. */
final class SparkRuntime implements AutoCloseable {
  private final Job<?> job;
  private final TaskProgress progress;
  private @Nullable SparkSession session;
  private boolean borrowed;
  private long startMillis;

  SparkRuntime(Job<?> job, TaskProgress progress) {
    this.job = job;
    this.progress = progress;
  }

  SparkSession session() {
    if (session == null) {
      long before = System.nanoTime();
      borrowed = SparkSession.getDefaultSession().isDefined();
      // The master is spark-submit's to set.
      SparkSession.Builder builder = SparkSession.builder();
      if (job.grows()) {
        // A second copy of a slow task would double a collector's requests to a host.
        builder.config("spark.speculation", "false");
      }
      session =
          builder
              .appName(System.getProperty("spark.app.name", "newsmill " + job.name()))
              .config("spark.sql.session.timeZone", "UTC")
              .config("spark.sql.ansi.enabled", "false")
              // Some sites default to Kryo, which cannot write Java records.
              .config("spark.serializer", JavaSerializer.class.getName())
              .config("spark.ui.showConsoleProgress", "false")
              .getOrCreate();
      session.sparkContext().addSparkListener(progress);
      startMillis = (System.nanoTime() - before) / 1_000_000;
    }
    return session;
  }

  /** Where the job ran, for the summary. It has the same fields if Spark was never started. */
  Map<String, Object> describe() {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("java", System.getProperty("java.version"));
    facts.put("driver_heap_mb", Runtime.getRuntime().maxMemory() >> 20);
    if (session == null) {
      facts.put("spark", sparkVersion());
      facts.put("master", ComputeContext.master());
      facts.put("application_id", "");
    } else {
      facts.put("spark", session.version());
      facts.put("master", session.sparkContext().master());
      facts.put("application_id", session.sparkContext().applicationId());
    }
    facts.put("spark_start_seconds", startMillis / 1000.0);
    return facts;
  }

  private static String sparkVersion() {
    return Build.properties(SparkSession.class, "/spark-version-info.properties")
        .getProperty("version", "");
  }

  @Override
  public void close() {
    progress.end();
    if (session != null && borrowed) {
      session.sparkContext().removeSparkListener(progress);
    } else if (session != null) {
      session.stop();
    }
  }
}
