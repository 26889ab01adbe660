package dev.newsmill.terms;

import dev.newsmill.Internal;

/** How a term is looked for. Both alternatives ignore case, and how an accent is composed. */
@Internal
public enum MatchMode {
  /** As whole words; within a group, the longest term wins. */
  WORD,
  /** Anywhere, and each term on its own. */
  SUBSTRING
}
