package dev.newsmill.http;

import dev.newsmill.Internal;

/**
 * What makes a request conditional: an earlier reply's ETag and Last-Modified, empty where it had
 * none.
 */
@Internal
public record Validators(String etag, String lastModified) {
  public static final Validators NONE = new Validators("", "");

  /** The status of the {@link FetchFailure} that says that nothing has changed. */
  public static final int NOT_MODIFIED = 304;
}
