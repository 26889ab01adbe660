package dev.newsmill.http;

import java.io.Serializable;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/** What a {@link Fetcher} in another process must know to take a host over. */
public final class Handover implements Serializable {
  private static final long serialVersionUID = 1L;

  final String host;
  final HashMap<String, RobotsFile> robots;

  /** The time until the host's next turn. As a span, it needs no clocks that agree. */
  final Duration wait;

  Handover(String host, Map<String, RobotsFile> robots, Duration wait) {
    this.host = host;
    this.robots = new HashMap<>(robots);
    this.wait = wait;
  }
}
