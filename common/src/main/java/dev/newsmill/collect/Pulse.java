package dev.newsmill.collect;

import dev.newsmill.job.JobContext;
import dev.newsmill.report.Numbers;
import java.time.Duration;
import java.util.function.Consumer;

/** Says now and then how far a run has come. */
final class Pulse implements Consumer<Counts> {
  private static final Duration BETWEEN_LINES = Duration.ofSeconds(15);

  private final JobContext context;
  private long lastShown = System.nanoTime();

  Pulse(JobContext context) {
    this.context = context;
  }

  @Override
  public void accept(Counts counts) {
    if (System.nanoTime() - lastShown > BETWEEN_LINES.toNanos()) {
      lastShown = System.nanoTime();
      long wanted = counts.get(Counts.BODIES_WANTED);
      context.note(
          wanted > 0
              ? "Bodies: %s of %s"
                  .formatted(Numbers.count(counts.get(Counts.BODIES_ADDED)), Numbers.count(wanted))
              : "Added %s of %s listed"
                  .formatted(
                      Numbers.count(counts.get(Counts.ADDED)),
                      Numbers.count(counts.get(Counts.LISTED))));
    }
  }
}
