package dev.newsmill.feedcollector.web;

import dev.newsmill.Internal;
import dev.newsmill.http.Reason;
import java.io.IOException;

/** A request that was not made, or not waited for: its host was given up, or time ran out. */
@Internal
public final class NotTried extends IOException {
  private static final long serialVersionUID = 1L;

  private final Reason reason;

  NotTried(Reason reason) {
    super(reason.meaning());
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
