package dev.newsmill.similarity.neighbors;

import dev.newsmill.similarity.library.Layout;
import java.io.Serializable;

/**
 * The approximate search's budget for an article in each slice of the corpus. The more slices there
 * are, the less each gets.
 *
 * @param postings about how many products it adds up to choose candidates
 * @param candidates how many of those it then scores exactly
 * @param slices into how many {@link Impacts} the corpus is cut
 */
public record Effort(int postings, int candidates, int slices) implements Serializable {
  private static final int POSTINGS_PER_CANDIDATE = 40;
  private static final int CANDIDATES_PER_NEIGHBOR = 3;

  /** Small enough for a processor's caches. */
  private static final long WEIGHTS_IN_A_SLICE = 4 << 20;

  private static final int ARTICLES_IN_A_SLICE = 1 << 20;

  /** Takes the candidates of all slices together. */
  public static Effort of(int candidates, Wanted wanted, Layout layout, long weights) {
    int enough = Math.max(candidates, CANDIDATES_PER_NEIGHBOR * wanted.top());
    int slices =
        (int)
            Math.min(
                layout.blocks(),
                1
                    + Math.max(
                        weights / WEIGHTS_IN_A_SLICE, layout.articles() / ARTICLES_IN_A_SLICE));
    // All of an article's neighbours may lie in one slice, and so does the article.
    int inASlice = Math.max(wanted.top() + 1, enough / slices);
    return new Effort(
        Math.max(inASlice, POSTINGS_PER_CANDIDATE * enough / slices), inASlice, slices);
  }
}
