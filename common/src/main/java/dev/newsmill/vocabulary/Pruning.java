package dev.newsmill.vocabulary;

import dev.newsmill.settings.Settings;
import java.io.Serializable;

/**
 * Vocabulary pruning: the limits on document frequency, and on the number of terms.
 *
 * @param leastArticles the minimum document frequency, in articles
 * @param mostShare the maximum document frequency, as a share of the articles
 */
public record Pruning(int leastArticles, double mostShare, int mostTerms, boolean phrases)
    implements Serializable {
  private static final int SMALL_CORPUS = 20;

  public static Pruning read(Settings settings) {
    return new Pruning(
        settings.number("min-term-articles", 1, Integer.MAX_VALUE),
        settings.share("max-term-share"),
        settings.number("max-terms", 1, 5_000_000),
        settings.isOn("phrases"));
  }

  /** Relaxes the limits for a small corpus, where document frequencies are mostly chance. */
  Pruning forCorpusOf(long articles) {
    int minArticles = (int) Math.min(leastArticles, 1 + articles / SMALL_CORPUS);
    return new Pruning(minArticles, articles < SMALL_CORPUS ? 1 : mostShare, mostTerms, phrases);
  }
}
