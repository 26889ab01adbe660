package dev.newsmill.ldatrends.terms;

import dev.newsmill.Internal;
import dev.newsmill.report.Numbers;
import java.io.Serializable;
import java.util.Arrays;

/** Some articles: how many relate to each group of terms, and how often its terms occur. */
@Internal
public final class TermTally implements Serializable {
  private static final long serialVersionUID = 1L;

  private final long[] related;
  private final long[] occurrences;
  private long articles;

  public TermTally(int groups) {
    related = new long[groups];
    occurrences = new long[groups];
  }

  public TermTally add(TermHits hits) {
    articles++;
    hits.relatedGroups().forEach(group -> related[group]++);
    Arrays.setAll(occurrences, group -> occurrences[group] + hits.occurrences(group));
    return this;
  }

  public TermTally add(TermTally other) {
    articles += other.articles;
    Arrays.setAll(related, group -> related[group] + other.related[group]);
    Arrays.setAll(occurrences, group -> occurrences[group] + other.occurrences[group]);
    return this;
  }

  public long articles() {
    return articles;
  }

  public long related(int group) {
    return related[group];
  }

  public double share(int group) {
    return Numbers.share(related[group], articles);
  }

  public long occurrences(int group) {
    return occurrences[group];
  }
}
