package dev.newsmill.launcher.doctor;

import dev.newsmill.Internal;
import dev.newsmill.job.Console;
import dev.newsmill.job.Failures;
import dev.newsmill.launcher.doctor.CheckResult.Status;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs checks, and reports each finding once. A failure gets the message that a job would give. */
@Internal
public final class CheckRunner {
  /** For what ignores the clients' own, shorter timeouts. */
  private static final Duration TIME_LIMIT = Duration.ofSeconds(20);

  private final Set<CheckResult> findings = new HashSet<>();
  private final Consumer<CheckResult> report;
  private final Consumer<Throwable> traces;
  private final Duration timeLimit;

  CheckRunner(Consumer<CheckResult> report, Consumer<Throwable> traces, Duration timeLimit) {
    this.report = report;
    this.traces = traces;
    this.timeLimit = timeLimit;
  }

  public CheckRunner(Consumer<CheckResult> report, Console console, boolean verbose) {
    this(
        report,
        failure -> {
          if (verbose) {
            console.fail(failure, true);
          }
        },
        TIME_LIMIT);
  }

  /** Gives false if the finding is a failure. */
  public boolean add(CheckResult result) {
    if (findings.add(result)) {
      report.accept(result);
    }
    return result.status() != Status.FAILED;
  }

  /** Gives false if the check failed, threw or did not end in time. */
  public boolean check(String subject, Callable<CheckResult> check) {
    return check(subject, check, () -> timedOut(subject));
  }

  CheckResult timedOut(String subject) {
    return CheckResult.failed(
        subject,
        "No answer in %s s. Check the address, and that no firewall is in the way."
            .formatted(timeLimit.toSeconds()));
  }

  boolean check(String subject, Callable<CheckResult> check, Supplier<CheckResult> whenLate) {
    FutureTask<CheckResult> task = new FutureTask<>(check);
    Thread thread = new Thread(task, "newsmill-doctor");
    thread.setDaemon(true);
    thread.start();
    try {
      return add(task.get(timeLimit.toMillis(), TimeUnit.MILLISECONDS));
    } catch (ExecutionException e) {
      Throwable failure = e.getCause() == null ? e : e.getCause();
      traces.accept(failure);
      return add(CheckResult.failed(subject, Failures.explain(failure)));
    } catch (TimeoutException e) {
      task.cancel(true);
      return add(whenLate.get());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return add(CheckResult.failed(subject, "The check was interrupted. Run it again."));
    }
  }

  public long count(Status status) {
    return findings.stream().filter(result -> result.status() == status).count();
  }
}
