package dev.newsmill.http;

import dev.newsmill.Internal;

/** Lets a caller give a request up sooner than the retry policy would. */
@Internal
public interface RequestControl {
  RequestControl NONE = new RequestControl() {};

  /** Polled while the request waits or runs. It then ends in an InterruptedIOException. */
  default boolean isCancelled() {
    return false;
  }

  /** Hears of each attempt that failed in a way that is worth retrying, counted from 1. */
  default boolean mayRetry(Reason reason, int attempt) {
    return true;
  }
}
