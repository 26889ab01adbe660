package dev.newsmill.corpus.archive;

import dev.newsmill.Internal;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * An archive or office file is damaged or past a limit. The message is a clause followed by advice.
 */
@Internal
public final class UnreadableContentException extends IOException {
  private static final long serialVersionUID = 1L;

  public UnreadableContentException(String message) {
    super(message);
  }

  public UnreadableContentException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
