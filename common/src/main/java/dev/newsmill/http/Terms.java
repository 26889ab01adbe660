package dev.newsmill.http;

import java.time.Duration;

/**
 * The terms on which a request is made.
 *
 * @param delay the least time since the last request to the host
 * @param mostBytes the limit for the reply, packed and unpacked
 * @param beforeEachRequest runs for retries and redirects too, and may throw to prevent them
 */
public record Terms(Duration delay, long mostBytes, Runnable beforeEachRequest) {
  public Terms(Duration delay, long mostBytes) {
    this(delay, mostBytes, () -> {});
  }
}
