package dev.newsmill.corpus;

import dev.newsmill.Internal;

/** The version of the rules by which files become articles. Caches have it in their keys. */
@Internal
public final class ReaderVersion {
  /** Raise it when a file that a release could read comes to give other articles. */
  public static final int CURRENT = 2;

  private ReaderVersion() {}
}
