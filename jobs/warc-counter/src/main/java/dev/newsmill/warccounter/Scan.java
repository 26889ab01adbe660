package dev.newsmill.warccounter;

import dev.newsmill.job.JobContext;
import dev.newsmill.report.Numbers;
import dev.newsmill.warccounter.scan.Batch;
import dev.newsmill.warccounter.scan.Fetches;
import dev.newsmill.warccounter.scan.Outcome;
import dev.newsmill.warccounter.scan.Seams;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * Runs the batches as Spark tasks. A task writes what it finds into the work folder and returns
 * only the names, so a retried or repeated task can never be counted twice.
 */
record Scan(JobContext context, Broadcast<TaskKit> kit, Fetches fetches) {
  private static final int LOOKUPS_PER_TASK = 200;

  /** Gives outcomes that together cover every record once. */
  List<Outcome> run(List<Batch> batches, int files) {
    Map<Batch, Outcome> done = new HashMap<>();
    if (kit.value().work().resumed()) {
      finished(batches).forEach(outcome -> done.put(outcome.batch(), outcome));
      context.note(
          "Kept %s of %s batches from an earlier run."
              .formatted(Numbers.count(done.size()), Numbers.count(batches.size())));
    }
    List<Batch> left = batches.stream().filter(batch -> !done.containsKey(batch)).toList();
    context
        .step(
            "Scanning " + Numbers.count(files, "file"),
            left.size(),
            () -> fetches.run(left, this::scan))
        .forEach(outcome -> done.put(outcome.batch(), outcome));
    return Seams.mend(batches.stream().map(done::get).toList(), this::scan);
  }

  private List<Outcome> finished(List<Batch> batches) {
    Broadcast<TaskKit> shared = kit;
    return context
        .spark()
        .parallelize(batches, 1 + batches.size() / LOOKUPS_PER_TASK)
        .flatMap(batch -> shared.value().finished(batch).stream().iterator())
        .collect();
  }

  private List<Outcome> scan(List<Batch> batches) {
    Broadcast<TaskKit> shared = kit;
    JavaSparkContext spark = context.spark();
    return spark
        .parallelize(batches, batches.size())
        .map(batch -> shared.value().scan(batch))
        .collect();
  }
}
