package dev.newsmill.ldatrends.trends;

import dev.newsmill.Internal;
import dev.newsmill.articles.Heading;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** The articles that have a term during its burst: their number, the best, and a sample. */
@Internal
public final class BurstArticles implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int SAMPLE = 128;

  private final TopHeadlines best = new TopHeadlines(TopHeadlines.MAX);

  /** A bottom-k sketch: the smallest hashes of the ids, in order, and none of a copy. */
  private int[] sample = new int[0];

  private long withCopies;

  public BurstArticles add(TopHeadlines.Offer article) {
    withCopies++;
    if (!article.isCopy()) {
      best.add(article);
      addToSample((int) MinHashes.hashOf(article.heading().id()));
    }
    return this;
  }

  public BurstArticles add(BurstArticles other) {
    withCopies += other.withCopies;
    best.add(other.best);
    Arrays.stream(other.sample).forEach(this::addToSample);
    return this;
  }

  long withCopies() {
    return withCopies;
  }

  /** The best first. */
  public List<Heading> headlines() {
    return best.headings();
  }

  /** The cosine of two sets of articles: 1 if they are the same, and 0 if they share none. */
  double overlap(BurstArticles other) {
    // Up to here, both samples have every article.
    int last = Math.min(lastCovered(), other.lastCovered());
    int own = 0;
    int shared = 0;
    for (; own < sample.length && sample[own] <= last; own++) {
      shared += Arrays.binarySearch(other.sample, sample[own]) >= 0 ? 1 : 0;
    }
    int found = Arrays.binarySearch(other.sample, last);
    int others = found >= 0 ? found + 1 : -1 - found;
    return shared == 0 ? 0 : shared / Math.sqrt((double) own * others);
  }

  private int lastCovered() {
    return sample.length < SAMPLE ? Integer.MAX_VALUE : sample[SAMPLE - 1];
  }

  private void addToSample(int hash) {
    int place = -1 - Arrays.binarySearch(sample, hash);
    if (place >= 0 && place < SAMPLE) {
      sample = sample.length < SAMPLE ? Arrays.copyOf(sample, sample.length + 1) : sample;
      System.arraycopy(sample, place, sample, place + 1, sample.length - place - 1);
      sample[place] = hash;
    }
  }
}
