package dev.newsmill.similarity.stories;

import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import java.io.Serializable;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The result of the search: each article's story. Stories are numbered from 0: first those with an
 * article of the input, the largest first, and then those that are only carried on.
 */
@Internal
public final class Assignment implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A story's title and words come from at most about this many of its articles. */
  private static final int MAX_SAMPLE = 200;

  /** What is known of a story while its articles are counted. */
  private static final class Tally {
    long id = Grouping.NEW;
    int firstArticle;
    int size;
    int first = StoryRule.UNDATED;
    int last = Integer.MIN_VALUE;
    int storedLast = StoryRule.UNDATED;
    boolean isInInput;
    int number;
  }

  private final int[] storyOf;
  private final BitSet inInput = new BitSet();
  private final BitSet sampled = new BitSet();
  private final long[] ids;
  private final int[] sizes;
  private final int[] firstDays;
  private final int[] lastDays;
  private final int listed;
  private final int continued;

  /**
   * Takes for each article of {@code all} the one that leads its story.
   *
   * @param input and {@code stored} are together all articles
   */
  public Assignment(int[] leaders, ArticleKeys all, ArticleKeys input, ArticleKeys stored) {
    int[] inputPlaces = all.placesIn(input);
    int[] storedPlaces = all.placesIn(stored);
    Tally[] byLeader = new Tally[leaders.length];
    for (int article = 0; article < leaders.length; article++) {
      if (byLeader[leaders[article]] == null) {
        byLeader[leaders[article]] = new Tally();
      }
      Tally story = byLeader[leaders[article]];
      count(story, article, all.days()[article]);
      inInput.set(article, inputPlaces[article] != Canopies.NONE);
      story.isInInput |= inInput.get(article);
      if (storedPlaces[article] != Canopies.NONE) {
        story.id = stored.story(storedPlaces[article]);
        story.storedLast = stored.days()[storedPlaces[article]];
      }
    }
    List<Tally> stories =
        Stream.of(byLeader)
            .filter(Objects::nonNull)
            .sorted(
                Comparator.<Tally, Boolean>comparing(story -> !story.isInInput)
                    .thenComparingInt(story -> -story.size)
                    .thenComparingInt(story -> story.first)
                    .thenComparingInt(story -> story.firstArticle))
            .toList();
    int today = newestDay(input);
    for (int number = 0; number < stories.size(); number++) {
      Tally story = stories.get(number);
      story.number = number;
      // An undated story comes to rest by when it was last seen.
      if (story.first == StoryRule.UNDATED) {
        story.last = story.isInInput ? today : story.storedLast;
        story.first = story.last;
      }
    }
    listed = (int) stories.stream().filter(story -> story.isInInput).count();
    continued = (int) stories.stream().filter(it -> it.isInInput && it.id != Grouping.NEW).count();
    ids =
        stories.stream()
            .mapToLong(it -> it.id != Grouping.NEW ? it.id : all.ids()[it.firstArticle])
            .toArray();
    sizes = stories.stream().mapToInt(story -> story.size).toArray();
    firstDays = stories.stream().mapToInt(story -> story.first).toArray();
    lastDays = stories.stream().mapToInt(story -> story.last).toArray();
    storyOf = IntStream.of(leaders).map(leader -> byLeader[leader].number).toArray();
    int[] seen = new int[sizes.length];
    for (int article = 0; article < storyOf.length; article++) {
      int story = storyOf[article];
      sampled.set(article, seen[story]++ % (1 + sizes[story] / MAX_SAMPLE) == 0);
    }
  }

  /** For each of these articles the story that it was stored with, or {@link Grouping#NEW}. */
  public static long[] earlierStories(ArticleKeys articles, ArticleKeys stored) {
    return IntStream.of(articles.placesIn(stored))
        .mapToLong(place -> place == Canopies.NONE ? Grouping.NEW : stored.story(place))
        .toArray();
  }

  private static void count(Tally story, int article, int day) {
    if (story.size++ == 0 || day < story.first) {
      story.firstArticle = article;
      story.first = day;
    }
    if (day != StoryRule.UNDATED) {
      story.last = Math.max(story.last, day);
    }
  }

  private static int newestDay(ArticleKeys input) {
    return IntStream.of(input.days())
        .filter(day -> day != StoryRule.UNDATED)
        .max()
        .orElse(StoryRule.UNDATED);
  }

  /** How many stories have an article of the input. */
  public int listed() {
    return listed;
  }

  /** How many of those go on from an earlier run. */
  public int continued() {
    return continued;
  }

  public int storyOf(int article) {
    return storyOf[article];
  }

  public boolean isInInput(int article) {
    return inInput.get(article);
  }

  boolean isSampled(int article) {
    return sampled.get(article);
  }

  public int size(int story) {
    return sizes[story];
  }

  public String id(int story) {
    return StoredArticle.idText(ids[story]);
  }

  public StoredArticle stored(int number, Article article, float[] embedding, int embeddedText) {
    int story = storyOf[number];
    return new StoredArticle(
        ids[story], firstDays[story], lastDays[story], article, embedding, embeddedText);
  }

  public Map<Integer, Long> articlesByLastDay() {
    Map<Integer, Long> counts = new TreeMap<>();
    for (int story = 0; story < sizes.length; story++) {
      counts.merge(lastDays[story], (long) sizes[story], Long::sum);
    }
    return counts;
  }
}
