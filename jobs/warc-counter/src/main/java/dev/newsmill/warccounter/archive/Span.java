package dev.newsmill.warccounter.archive;

import java.io.Serializable;

/** Byte range of a file, from {@code start} up to, but not including, {@code end}. */
public record Span(long start, long end) implements Serializable {
  /** Stands for the end of the file, wherever that is. */
  public static final long END = RecordStartFinder.NONE;

  public static final Span WHOLE = new Span(0, END);
}
