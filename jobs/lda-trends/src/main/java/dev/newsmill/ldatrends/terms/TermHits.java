package dev.newsmill.ldatrends.terms;

import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import dev.newsmill.articles.Heading;
import dev.newsmill.corpus.scan.ArticleMatcher;
import dev.newsmill.ldatrends.trends.TopHeadlines;
import java.util.BitSet;
import java.util.stream.IntStream;

/** What one article has of each group of terms. */
@Internal
public final class TermHits {
  /** More than any article has occurrences, so that a match in the title comes first. */
  private static final double IN_TITLE = Integer.MAX_VALUE;

  private final Heading heading;
  private final int[] occurrences;
  private final BitSet related = new BitSet();
  private final BitSet inTitle = new BitSet();

  public TermHits(Article article, ArticleMatcher matcher, int groups) {
    heading = Heading.of(article);
    occurrences = new int[groups];
    matcher.scan(article);
    for (int group = 0; group < groups; group++) {
      occurrences[group] = matcher.occurrences(group);
      related.set(group, matcher.relatesTo(group));
    }
    if (!related.isEmpty() && article.title() != null) {
      matcher.scan(article.title());
      related.stream().filter(matcher::relatesTo).forEach(inTitle::set);
    }
  }

  public Heading heading() {
    return heading;
  }

  public IntStream relatedGroups() {
    return related.stream();
  }

  /** The article as a headline for one of its groups. */
  public TopHeadlines.Offer offer(int group) {
    return new TopHeadlines.Offer(
        heading, occurrences[group] + (inTitle.get(group) ? IN_TITLE : 0), false);
  }

  int occurrences(int group) {
    return occurrences[group];
  }
}
