package dev.newsmill;

/**
 * An error that the user can fix. Its message gives the cause and the remedy, and is shown without
 * a stack trace.
 */
public final class UserError extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UserError(String message) {
    super(message);
  }

  public UserError(String message, Throwable cause) {
    super(message, cause);
  }
}
