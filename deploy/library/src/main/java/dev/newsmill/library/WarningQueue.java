package dev.newsmill.library;

import dev.newsmill.Internal;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps an entry's warnings for Python, which Java can call back only through a further server. */
@Internal
public final class WarningQueue implements Consumer<String> {
  private final Queue<String> warnings = new ConcurrentLinkedQueue<>();

  @Override
  public void accept(String warning) {
    warnings.add(warning);
  }

  /** Takes the oldest warning; null if there is none. */
  public @Nullable String poll() {
    return warnings.poll();
  }
}
