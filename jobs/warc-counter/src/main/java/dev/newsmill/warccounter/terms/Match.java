package dev.newsmill.warccounter.terms;

/** Match mode: whole words or substrings. Both ignore case, and how an accent is composed. */
public enum Match {
  /** As whole words; within a group, the longest term wins. */
  WORD,
  /** Anywhere, and each term on its own. */
  SUBSTRING
}
