package dev.newsmill.entitygraph.linking;

import dev.newsmill.entitygraph.index.Page;

/** An article that a name may mean, and why. */
record Candidate(Page page, Fit fit) {
  /** From the best to the worst. */
  enum Fit {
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
    return fit == Fit.EXACT || fit == Fit.CLOSE;
  }
}
