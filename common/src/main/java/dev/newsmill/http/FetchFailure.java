package dev.newsmill.http;

import java.io.IOException;
import org.apache.commons.lang3.StringUtils;

/** A failed fetch. It holds neither the URL nor a cause, since those may reveal an API key. */
public final class FetchFailure extends IOException {
  public static final int NO_STATUS = 0;

  private static final long serialVersionUID = 1L;

  private final Reason reason;
  private final int status;
  private final String body;

  public FetchFailure(Reason reason, int status) {
    this(reason, status, status == NO_STATUS ? "" : "HTTP status " + status, "");
  }

  FetchFailure(Reason reason, int status, String detail, String body) {
    super(
        detail.isEmpty()
            ? reason.meaning()
            : StringUtils.chop(reason.meaning()) + " (" + detail + ").");
    this.reason = reason;
    this.status = status;
    this.body = body;
  }

  public Reason reason() {
    return reason;
  }

  public int status() {
    return status;
  }

  /** Advice for a collector's user, which is the same for every transient failure. */
  public String cure(String ifPermanent) {
    return reason.mayPass()
        ? "Check the network and the setting proxy; the same command goes on from here."
        : ifPermanent;
  }

  /** The start of what the server sent with an error status. It may echo the request. */
  public String body() {
    return body;
  }
}
