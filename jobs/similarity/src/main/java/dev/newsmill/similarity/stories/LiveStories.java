package dev.newsmill.similarity.stories;

import dev.newsmill.Internal;
import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Which stored stories a run goes on from: the recent ones, and those that are near the day of some
 * article. One article with an old date therefore keeps only its own time alive.
 */
@Internal
public final class LiveStories implements Serializable {
  private static final long serialVersionUID = 1L;

  /** At least this many recent articles stay, since they tell which words are rare. */
  private static final int MIN_ARTICLES = 2000;

  private final TreeSet<Integer> days = new TreeSet<>();
  private final int quietDays;
  private final int recentFrom;

  /** Takes the day of each article of the input. */
  public LiveStories(int[] inputDays, StoryState state, StoryRule rule) {
    quietDays = rule.quietDays();
    int[] dated = IntStream.of(inputDays).filter(it -> it != StoryRule.UNDATED).sorted().toArray();
    IntStream.of(dated).distinct().forEach(days::add);
    recentFrom =
        dated.length == 0
            ? Integer.MIN_VALUE
            : Math.min(dated[dated.length / 2] - quietDays, dayOfEnough(state));
  }

  private static int dayOfEnough(StoryState state) {
    long articles = 0;
    for (Map.Entry<Integer, Long> day :
        new TreeMap<>(state.articlesByLastDay()).descendingMap().entrySet()) {
      articles += day.getValue();
      if (articles >= MIN_ARTICLES) {
        return day.getKey();
      }
    }
    return Integer.MIN_VALUE;
  }

  /** From this last day on, every story is alive. */
  public int completeFrom() {
    int from = recentFrom;
    for (int day : days.headSet(from + quietDays, true).descendingSet()) {
      if (day + quietDays < from) {
        break;
      }
      from = day - quietDays;
    }
    return from;
  }

  int earliestLastDay() {
    return days.isEmpty() ? recentFrom : Math.min(recentFrom, days.first() - quietDays);
  }

  boolean includes(StoredArticle article) {
    return includes(article.first(), article.last());
  }

  boolean includes(int first, int last) {
    return last >= recentFrom
        || !days.subSet(first - quietDays, true, last + quietDays, true).isEmpty();
  }
}
