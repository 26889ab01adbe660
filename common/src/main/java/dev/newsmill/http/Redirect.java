package dev.newsmill.http;

import java.io.IOException;
import java.util.Set;

/** An HTTP redirect that was not followed. */
public final class Redirect extends IOException {
  /** The maximum number of redirects in a row. */
  public static final int MOST = 10;

  private static final Set<Integer> STATUSES = Set.of(301, 302, 303, 307, 308);
  private static final long serialVersionUID = 1L;

  private final String location;
  private final int status;

  public Redirect(String location, int status) {
    super("HTTP status " + status);
    this.location = location;
    this.status = status;
  }

  /** Whether a reply with this status sends the client to its Location. */
  public static boolean isStatus(int status) {
    return STATUSES.contains(status);
  }

  public String location() {
    return location;
  }

  public int status() {
    return status;
  }
}
