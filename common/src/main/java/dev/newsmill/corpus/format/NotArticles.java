package dev.newsmill.corpus.format;

import java.io.IOException;

/**
 * Thrown for a file that holds no readable articles. The message is a clause followed by advice.
 */
public final class NotArticles extends IOException {
  private static final long serialVersionUID = 1L;

  public NotArticles(String message) {
    super(message);
  }
}
