package dev.newsmill.warccounter;

import dev.newsmill.files.Storage;
import dev.newsmill.job.JobContext;
import dev.newsmill.report.Numbers;
import dev.newsmill.warccounter.scan.Batch;
import dev.newsmill.warccounter.scan.BatchScanner;
import dev.newsmill.warccounter.scan.Outcome;
import dev.newsmill.warccounter.scan.ScanSettings;
import dev.newsmill.warccounter.scan.Seams;
import dev.newsmill.warccounter.scan.WorkFolder;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;

/**
 * Runs the batches as Spark tasks. A task writes what it finds into the work folder and returns
 * only the names, so a retried or repeated task can never be counted twice.
 */
final class Scan {
  /** What every task needs. */
  private record Shared(SerializableConfiguration hadoop, ScanSettings settings, WorkFolder work)
      implements Serializable {
    Storage storage() {
      return new Storage(hadoop.value(), false);
    }

    Outcome scan(Batch batch) throws IOException {
      return new BatchScanner(storage(), settings, work, batch).scan();
    }
  }

  private final JobContext context;
  private final JavaSparkContext spark;
  private final Broadcast<Shared> broadcast;

  Scan(JobContext context, ScanSettings settings, WorkFolder work) {
    this.context = context;
    spark = context.spark();
    broadcast =
        spark.broadcast(
            new Shared(new SerializableConfiguration(spark.hadoopConfiguration()), settings, work));
  }

  /** Gives outcomes that together cover every record once. */
  List<Outcome> run(List<Batch> batches, int files) {
    List<Outcome> outcomes =
        context.step(
            "Scanning " + Numbers.count(files, "file"), batches.size(), () -> scan(batches));
    long resumed = outcomes.stream().filter(Outcome::resumed).count();
    if (resumed > 0) {
      context.note(
          "Kept %s of %s batches from an earlier run."
              .formatted(Numbers.count(resumed), Numbers.count(batches.size())));
    }
    return Seams.mend(outcomes, this::scan);
  }

  private List<Outcome> scan(List<Batch> batches) {
    Broadcast<Shared> shared = broadcast;
    return spark.parallelize(batches, batches.size()).map(b -> shared.value().scan(b)).collect();
  }

  Receipts receipts(List<Outcome> outcomes) {
    Broadcast<Shared> shared = broadcast;
    return new Receipts(
        spark, outcomes, id -> shared.value().work().read(shared.value().storage(), id));
  }
}
