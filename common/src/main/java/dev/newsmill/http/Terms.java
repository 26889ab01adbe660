package dev.newsmill.http;

import java.time.Duration;

/**
 * Request options: the rate limit, the size limit and a hook.
 *
 * @param delay the minimum time since the last request to the host
 * @param mostBytes the limit for the reply, packed and unpacked
 * @param beforeEachRequest runs for retries and redirects too, and may throw to prevent them
 */
public record Terms(Duration delay, long mostBytes, Runnable beforeEachRequest) {
  public Terms(Duration delay, long mostBytes) {
    this(delay, mostBytes, () -> {});
  }
}
