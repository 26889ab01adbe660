package dev.newsmill.http;

import java.io.Serializable;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/**
 * A host's rate-limit and robots.txt state, for a {@link Fetcher} in another process to take over.
 */
public final class Handover implements Serializable {
  private static final long serialVersionUID = 1L;

  final String host;
  final HashMap<String, RobotsFile> robots;

  /** The time until the next request may go. As a duration, it is immune to clock skew. */
  final Duration nextRequestIn;

  Handover(String host, Map<String, RobotsFile> robots, Duration nextRequestIn) {
    this.host = host;
    this.robots = new HashMap<>(robots);
    this.nextRequestIn = nextRequestIn;
  }
}
