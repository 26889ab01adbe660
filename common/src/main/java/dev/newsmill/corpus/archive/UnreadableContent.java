package dev.newsmill.corpus.archive;

import dev.newsmill.Internal;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** An archive or office file is damaged or past a limit. The message is a clause, and the cure. */
@Internal
public final class UnreadableContent extends IOException {
  private static final long serialVersionUID = 1L;

  public UnreadableContent(String message) {
    super(message);
  }

  public UnreadableContent(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
