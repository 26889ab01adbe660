package dev.newsmill.warccounter.archive;

import java.io.IOException;

/** A file cannot be opened or downloaded, and is skipped. Any other I/O error fails the task. */
public final class Unavailable extends IOException {
  private static final long serialVersionUID = 1L;

  private final long offset;

  public Unavailable(String reason, long offset) {
    super(reason);
    this.offset = offset;
  }

  public long offset() {
    return offset;
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
