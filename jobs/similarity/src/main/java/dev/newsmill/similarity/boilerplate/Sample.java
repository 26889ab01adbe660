package dev.newsmill.similarity.boilerplate;

import dev.newsmill.Digests;
import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Some of the articles that begin or end with one sentence. They differ from each other, and are
 * the same ones in whatever order the corpus is read.
 */
@Internal
public final class Sample implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int SIZE = 8;

  private final long key;
  private final TreeMap<String, Article> byDigest = new TreeMap<>();

  private Sample(long key) {
    this.key = key;
  }

  /**
   * One for each of the sorted keys of {@link EdgeSentences} that an article at one of the places
   * has.
   */
  public static List<Sample> of(Iterator<Article> articles, BitSet places, long[] keys) {
    Map<Long, Sample> samples = new TreeMap<>();
    for (int place = 0, end = places.length(); place < end; place++) {
      Article article = articles.next();
      if (places.get(place)) {
        EdgeSentences.keysOf(article)
            .filter(key -> Arrays.binarySearch(keys, key) >= 0)
            .forEach(key -> samples.computeIfAbsent(key, Sample::new).add(article));
      }
    }
    return List.copyOf(samples.values());
  }

  /** Merges those with one key. */
  public static List<Sample> merged(Iterator<Sample> parts) {
    Map<Long, Sample> samples = new TreeMap<>();
    parts.forEachRemaining(
        part -> part.articles().forEach(samples.computeIfAbsent(part.key, Sample::new)::add));
    return List.copyOf(samples.values());
  }

  public int partition(int partitions) {
    return Math.floorMod(key, partitions);
  }

  List<Article> articles() {
    return List.copyOf(byDigest.values());
  }

  private void add(Article article) {
    byDigest.put(Digests.id(article.language() + " " + article.text()), article);
    if (byDigest.size() > SIZE) {
      byDigest.pollLastEntry();
    }
  }
}
