package dev.newsmill.warccounter.remote;

import dev.newsmill.http.Reason;
import java.io.IOException;
import org.apache.hc.core5.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** An answer that is not the file. */
final class HttpFailure extends IOException {
  private static final long serialVersionUID = 1L;

  final boolean mayPass;
  final boolean forbidden;
  final @Nullable String retryAfter;

  /** One that no retry would change. */
  HttpFailure(String reason) {
    super(reason);
    mayPass = false;
    forbidden = false;
    retryAfter = null;
  }

  HttpFailure(int status, @Nullable String retryAfter) {
    super("HTTP status " + status);
    mayPass = Reason.ofStatus(status).isWorthRetrying();
    forbidden = status == HttpStatus.SC_FORBIDDEN;
    this.retryAfter = retryAfter;
  }
}
