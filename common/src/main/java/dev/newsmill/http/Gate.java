package dev.newsmill.http;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.ObjectUtils;

/**
 * Spaces the requests to one host. The delay counts from the moment at which the last request had
 * surely arrived, so that the server, too, never sees a shorter gap.
 */
final class Gate {
  /** A request that has no answer yet is taken to have arrived this long after it was sent. */
  private static final Duration TRAVEL = Duration.ofSeconds(1);

  private long arrived = System.nanoTime() - Duration.ofDays(1).toNanos();
  private long heldUntil = System.nanoTime();
  private long latest;
  private boolean connecting;

  /** Waits for a turn, and gives its number. */
  synchronized long enter(Duration delay) throws InterruptedException {
    while (true) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      long wait = delay.isZero() ? held().toNanos() : remaining(delay).toNanos();
      if (connecting && !delay.isZero()) {
        wait();
      } else if (wait > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, wait);
      } else {
        connecting = true;
        return ++latest;
      }
    }
  }

  synchronized void sent(long turn) {
    arrives(turn, System.nanoTime() + TRAVEL.toNanos());
  }

  synchronized void ended(long turn) {
    arrives(turn, System.nanoTime());
  }

  /** Lets nobody through for some time. */
  synchronized void hold(Duration time) {
    if (time.compareTo(held()) > 0) {
      heldUntil = System.nanoTime() + time.toNanos();
    }
  }

  /** The time until the next request may go. */
  synchronized Duration remaining(Duration delay) {
    return ObjectUtils.max(Duration.ZERO, held(), delay.plusNanos(arrived - System.nanoTime()));
  }

  private Duration held() {
    return Duration.ofNanos(heldUntil - System.nanoTime());
  }

  private void arrives(long turn, long time) {
    if (turn == latest) {
      arrived = time;
      connecting = false;
      notifyAll();
    }
  }
}
