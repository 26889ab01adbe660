package dev.newsmill.http;

import dev.newsmill.Internal;
import java.time.Duration;

/**
 * Request options: the rate limit, the size limit and a hook.
 *
 * @param delay the minimum time since the last request to the host
 * @param mostBytes the limit for the reply, packed and unpacked
 * @param beforeEachRequest runs for retries and redirects too, and may throw to prevent them
 */
public record Terms(
    Duration delay,
    long mostBytes,
    Runnable beforeEachRequest,
    @Internal Validators validators,
    @Internal RequestControl control) {
  public Terms(Duration delay, long mostBytes, Runnable beforeEachRequest) {
    this(delay, mostBytes, beforeEachRequest, Validators.NONE, RequestControl.NONE);
  }

  Terms(Duration delay, long mostBytes, Validators validators, RequestControl control) {
    this(delay, mostBytes, () -> {}, validators, control);
  }

  public Terms(Duration delay, long mostBytes) {
    this(delay, mostBytes, () -> {});
  }
}
