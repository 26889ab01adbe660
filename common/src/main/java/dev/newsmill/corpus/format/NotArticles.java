package dev.newsmill.corpus.format;

import java.io.IOException;

/** A file holds no articles that can be read. The message is a clause, and then the cure. */
public final class NotArticles extends IOException {
  private static final long serialVersionUID = 1L;

  public NotArticles(String message) {
    super(message);
  }
}
