package dev.newsmill.vocabulary;

import dev.newsmill.settings.Settings;
import java.io.Serializable;

/**
 * Which terms are worth counting.
 *
 * @param leastArticles a rarer term is left out
 * @param mostShare a term in a larger share of the articles is left out
 */
public record Pruning(int leastArticles, double mostShare, int mostTerms, boolean phrases)
    implements Serializable {
  private static final int FEW_ARTICLES = 20;

  public static Pruning read(Settings settings) {
    return new Pruning(
        settings.number("min-term-articles", 1, Integer.MAX_VALUE),
        settings.share("max-term-share"),
        settings.number("max-terms", 1, 5_000_000),
        settings.isOn("phrases"));
  }

  /** Eased for a small corpus, in which no word is rare and none is everywhere but by chance. */
  Pruning forCorpusOf(long articles) {
    int least = (int) Math.min(leastArticles, 1 + articles / FEW_ARTICLES);
    return new Pruning(least, articles < FEW_ARTICLES ? 1 : mostShare, mostTerms, phrases);
  }
}
