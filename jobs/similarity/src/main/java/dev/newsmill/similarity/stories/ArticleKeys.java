package dev.newsmill.similarity.stories;

import com.carrotsearch.hppc.LongIntHashMap;
import dev.newsmill.Digests;
import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** What the driver knows of some articles for their stories, in a few numbers each. */
@Internal
public final class ArticleKeys implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int UNUSED_BITS = 4;

  private final long[] ids;
  private final int[] days;
  private final long[] contents;
  private final long[] stories;

  private ArticleKeys(long[] ids, int[] days, long[] contents, long[] stories) {
    this.ids = ids;
    this.days = days;
    this.contents = contents;
    this.stories = stories;
  }

  /** Articles that are in no story yet. */
  public static ArticleKeys of(List<Article> articles) {
    return new ArticleKeys(
        articles.stream().mapToLong(ArticleKeys::idOf).toArray(),
        articles.stream().mapToInt(ArticleKeys::dayOf).toArray(),
        articles.stream().mapToLong(ArticleKeys::contentOf).toArray(),
        new long[articles.size()]);
  }

  /** Articles of an earlier run. Each has the last day of its story in place of its own. */
  public static ArticleKeys ofStored(List<StoredArticle> stored) {
    ArticleKeys keys = of(stored.stream().map(StoredArticle::article).toList());
    Arrays.setAll(keys.days, at -> stored.get(at).last());
    Arrays.setAll(keys.stories, at -> stored.get(at).story());
    return keys;
  }

  public static ArticleKeys join(List<ArticleKeys> parts) {
    return new ArticleKeys(
        parts.stream().flatMapToLong(part -> LongStream.of(part.ids)).toArray(),
        parts.stream().flatMapToInt(part -> IntStream.of(part.days)).toArray(),
        parts.stream().flatMapToLong(part -> LongStream.of(part.contents)).toArray(),
        parts.stream().flatMapToLong(part -> LongStream.of(part.stories)).toArray());
  }

  /** A hash of the id. It is the id of a story that begins with this article, and never 0. */
  public static long idOf(Article article) {
    return Math.max(1, ByteBuffer.wrap(Digests.sha256(article.id())).getLong() >>> UNUSED_BITS);
  }

  private static int dayOf(Article article) {
    Instant time = article.published();
    return time == null
        ? StoryRule.UNDATED
        : (int) LocalDate.ofInstant(time, ZoneOffset.UTC).toEpochDay();
  }

  private static long contentOf(Article article) {
    String rest = article.body() == null ? article.summary() : article.body();
    return (long) Objects.hashCode(article.title()) << Integer.SIZE
        | Integer.toUnsignedLong(Objects.hashCode(rest));
  }

  public int size() {
    return ids.length;
  }

  public long[] ids() {
    return ids;
  }

  public int[] days() {
    return days;
  }

  long story(int at) {
    return stories[at];
  }

  /** For each of these articles its place among the others, or {@link Canopies#NONE}. */
  public int[] placesIn(ArticleKeys others) {
    LongIntHashMap places = new LongIntHashMap(others.size());
    IntStream.range(0, others.size()).forEach(at -> places.put(others.ids[at], at));
    return LongStream.of(ids).mapToInt(id -> places.getOrDefault(id, Canopies.NONE)).toArray();
  }

  /** Whether two articles have neither their title nor their text in common. */
  public boolean differsWholly(int at, ArticleKeys others, int otherAt) {
    long one = contents[at];
    long other = others.contents[otherAt];
    boolean sameTitle = one >> Integer.SIZE == other >> Integer.SIZE && one >> Integer.SIZE != 0;
    boolean sameText = (int) one == (int) other && (int) one != 0;
    return !sameTitle && !sameText;
  }
}
