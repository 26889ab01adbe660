package dev.newsmill.http;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.ObjectUtils;

/**
 * Rate limiter for one host. The delay counts from the moment by which the last request must have
 * arrived, so that the server, too, never sees a shorter gap.
 */
final class HostRateLimiter {
  /** A request that has no answer yet is taken to have arrived this long after it was sent. */
  private static final Duration ASSUMED_LATENCY = Duration.ofSeconds(1);

  /** How often a waiting request looks whether it was cancelled. */
  static final Duration POLL = Duration.ofSeconds(1);

  private long lastArrival = System.nanoTime() - Duration.ofDays(1).toNanos();
  private long pausedUntil = System.nanoTime();
  private long lastPermit;
  private boolean connecting;

  /** Blocks until a request may be sent, and returns the number of its permit. */
  synchronized long acquire(Duration delay, RequestControl control) throws InterruptedException {
    while (true) {
      if (Thread.interrupted() || control.isCancelled()) {
        throw new InterruptedException();
      }
      long wait = delay.isZero() ? pauseLeft().toNanos() : remaining(delay).toNanos();
      if (connecting && !delay.isZero()) {
        wait();
      } else if (wait > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, Math.min(wait, POLL.toNanos()));
      } else {
        connecting = true;
        return ++lastPermit;
      }
    }
  }

  synchronized void sent(long permit) {
    recordArrival(permit, System.nanoTime() + ASSUMED_LATENCY.toNanos());
  }

  synchronized void ended(long permit) {
    recordArrival(permit, System.nanoTime());
  }

  /** Grants no permit for some time. */
  synchronized void pause(Duration time) {
    if (time.compareTo(pauseLeft()) > 0) {
      pausedUntil = System.nanoTime() + time.toNanos();
    }
  }

  /** The time until the next request may go. */
  synchronized Duration remaining(Duration delay) {
    return ObjectUtils.max(
        Duration.ZERO, pauseLeft(), delay.plusNanos(lastArrival - System.nanoTime()));
  }

  private Duration pauseLeft() {
    return Duration.ofNanos(pausedUntil - System.nanoTime());
  }

  private void recordArrival(long permit, long time) {
    if (permit == lastPermit) {
      lastArrival = time;
      connecting = false;
      notifyAll();
    }
  }
}
