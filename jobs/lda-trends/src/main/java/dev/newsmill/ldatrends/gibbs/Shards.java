package dev.newsmill.ldatrends.gibbs;

/** A corpus's shards and their assignments, on threads or on a cluster. */
public interface Shards {
  /** Runs {@link Assignment#first} on each, and gives the counts. */
  Counts first(Round round);

  /** Draws each token anew, and gives the new counts. */
  Counts next(Round round);
}
