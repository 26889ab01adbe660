package dev.newsmill.warccounter;

import static java.util.Objects.requireNonNull;

import dev.newsmill.job.ComputeContext;
import dev.newsmill.report.Numbers;
import dev.newsmill.warccounter.scan.Batch;
import dev.newsmill.warccounter.scan.Fetches;
import dev.newsmill.warccounter.scan.Opener;
import dev.newsmill.warccounter.scan.Outcome;
import dev.newsmill.warccounter.scan.Seams;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.broadcast.Broadcast;

/**
 * Runs the batches in Spark tasks. A task writes what it finds into the work folder and returns
 * only the names, so a retried or repeated task can never be counted twice.
 */
record BatchRunner(
    ComputeContext context,
    Broadcast<TaskEnvironment> environment,
    FileTaskRunner runner,
    Fetches fetches) {
  private static final int LOOKUPS_PER_TASK = 200;

  private record Scanning(Fetches fetches) implements FileTaskRunner.Work<Batch, Outcome> {
    @Override
    public Outcome apply(TaskEnvironment environment, Opener opener, Batch batch)
        throws IOException {
      return environment.scan(opener, batch);
    }

    @Override
    public int failures(Outcome outcome) {
      return outcome.unfetched().size();
    }

    @Override
    public boolean areTooMany(long failures) {
      return fetches.areTooMany(failures);
    }
  }

  /** Gives outcomes that together cover every record once. */
  List<Outcome> run(List<Batch> batches) {
    Map<Batch, Outcome> done = new HashMap<>();
    if (environment.value().work().resumed()) {
      finished(batches).forEach(outcome -> done.put(outcome.batch(), outcome));
      context.note(
          "Kept %s of %s batches from an earlier run."
              .formatted(Numbers.count(done.size()), Numbers.count(batches.size())));
    }
    List<Outcome> scanned =
        runner.run(
            "Scanning " + Numbers.count(fetches.files(), "file"),
            batches.stream().filter(batch -> !done.containsKey(batch)).toList(),
            Batch::location,
            new Scanning(fetches));
    fetches.check(scanned);
    scanned.forEach(outcome -> done.put(outcome.batch(), outcome));
    return Seams.mend(
        batches.stream()
            .map(batch -> requireNonNull(done.get(batch), "a worker stopped early"))
            .toList(),
        this::rescan);
  }

  private List<Outcome> finished(List<Batch> batches) {
    Broadcast<TaskEnvironment> shared = environment;
    return context
        .spark()
        .parallelize(batches, 1 + batches.size() / LOOKUPS_PER_TASK)
        .flatMap(batch -> shared.value().finished(batch).stream().iterator())
        .collect();
  }

  /** Only stored files are split, so these need no fetch workers. */
  private List<Outcome> rescan(List<Batch> batches) {
    Broadcast<TaskEnvironment> shared = environment;
    return context
        .spark()
        .parallelize(batches, batches.size())
        .map(batch -> shared.value().scan(shared.value().opener(), batch))
        .collect();
  }
}
