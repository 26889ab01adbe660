package dev.newsmill.entitygraph.linking;

import dev.newsmill.entitygraph.index.Page;

/** A candidate for entity linking: a page that a name may mean, and how the name matches it. */
record LinkCandidate(Page page, MatchKind match) {
  /** From the best to the worst. */
  enum MatchKind {
    /** The wiki has a page or a redirect of just that name, which is the usual meaning. */
    EXACT,
    /** The same but for case, accents, punctuation, "The" or a company's suffix. */
    CLOSE,
    /** The name with a qualifier. */
    QUALIFIED,
    /** The name's disambiguation page lists it, and its title holds the name. */
    LISTED,
    INITIALS,
    /** A search gave it, and its title holds the name or a part of it. */
    SEARCHED
  }

  boolean isWhole() {
    return match == MatchKind.EXACT || match == MatchKind.CLOSE;
  }
}
