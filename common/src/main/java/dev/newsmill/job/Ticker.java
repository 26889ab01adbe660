package dev.newsmill.job;

import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * Progress of work whose length is not known: a changing line on a terminal, a rare one in a log.
 */
public final class Ticker implements AutoCloseable {
  private final Console console;
  private final LongSupplier nanoClock;
  private long lastShown;

  Ticker(Console console, LongSupplier nanoClock) {
    this.console = console;
    this.nanoClock = nanoClock;
    lastShown = nanoClock.getAsLong();
  }

  public void show(String text) {
    long now = nanoClock.getAsLong();
    Duration between = console.isTerminal() ? Progress.BETWEEN_BARS : Progress.BETWEEN_LINES;
    if (now - lastShown < between.toNanos()) {
      return;
    }
    lastShown = now;
    if (console.isTerminal()) {
      console.status(text);
    } else {
      console.note(text);
    }
  }

  @Override
  public void close() {
    console.clearStatus();
  }
}
