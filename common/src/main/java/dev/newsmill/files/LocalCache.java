package dev.newsmill.files;

import dev.newsmill.Internal;
import java.util.Optional;

/** The folder on this machine for what newsmill can make or fetch again. */
@Internal
public final class LocalCache {
  private static final String VARIABLE = "NEWSMILL_CACHE_DIR";

  private LocalCache() {}

  /** Whether the user wants nothing kept that a run can do without. */
  public static boolean isOff() {
    return "off".equals(System.getenv(VARIABLE));
  }

  public static String folder() {
    String home = variable("HOME").orElse(System.getProperty("user.home"));
    return variable(VARIABLE)
        .filter(any -> !isOff())
        .orElse(variable("XDG_CACHE_HOME").orElse(home + "/.cache") + "/newsmill");
  }

  private static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
  }
}
