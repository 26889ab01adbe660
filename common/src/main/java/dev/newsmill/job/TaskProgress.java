package dev.newsmill.job;

import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.jspecify.annotations.Nullable;

/** Advances the current step's {@link Progress} with each task that Spark finishes. */
final class TaskProgress extends SparkListener {
  private final Console console;
  private @Nullable Progress step;

  TaskProgress(Console console) {
    this.console = console;
  }

  synchronized void begin(String label, int tasks) {
    step = new Progress(console, label, tasks, System::nanoTime);
  }

  synchronized void end() {
    step = null;
    console.clearStatus();
  }

  synchronized void advance() {
    if (step != null) {
      step.advance();
    }
  }

  @Override
  public void onTaskEnd(SparkListenerTaskEnd event) {
    if (event.taskInfo().successful()) {
      advance();
    }
  }
}
