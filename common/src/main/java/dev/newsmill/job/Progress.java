package dev.newsmill.job;

import java.time.Duration;
import java.util.Locale;
import java.util.function.LongSupplier;

/** How far one step of a job is: a bar on a terminal, an occasional line in a log. */
final class Progress {
  private static final int BAR_WIDTH = 24;
  static final Duration BETWEEN_BARS = Duration.ofMillis(100);
  static final Duration BETWEEN_LINES = Duration.ofSeconds(30);

  private final Console console;
  private final String label;
  private final int total;
  private final LongSupplier nanoClock;
  private final long started;
  private long lastShown;
  private int done;

  Progress(Console console, String label, int total, LongSupplier nanoClock) {
    this.console = console;
    this.label = label;
    this.total = Math.max(1, total);
    this.nanoClock = nanoClock;
    started = nanoClock.getAsLong();
    lastShown = started;
    if (console.isTerminal()) {
      show(started);
    } else {
      console.note(label);
    }
  }

  void advance() {
    done = Math.min(total, done + 1);
    long now = nanoClock.getAsLong();
    if (now - lastShown >= (console.isTerminal() ? BETWEEN_BARS : BETWEEN_LINES).toNanos()) {
      lastShown = now;
      show(now);
    }
  }

  private void show(long now) {
    String figures = 100L * done / total + "%" + timeLeft(now);
    if (console.isTerminal()) {
      int filled = (int) ((long) BAR_WIDTH * done / total);
      console.status(
          label + " " + "█".repeat(filled) + "░".repeat(BAR_WIDTH - filled) + " " + figures);
    } else {
      console.note(label + ": " + figures);
    }
  }

  private String timeLeft(long now) {
    if (done == 0 || done == total) {
      return "";
    }
    Duration left = Duration.ofNanos((now - started) / done).multipliedBy(total - done);
    return String.format(
        Locale.ROOT,
        ", %d:%02d:%02d left",
        left.toHours(),
        left.toMinutesPart(),
        left.toSecondsPart());
  }
}
