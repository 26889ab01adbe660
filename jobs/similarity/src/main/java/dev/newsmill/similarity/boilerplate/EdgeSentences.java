package dev.newsmill.similarity.boilerplate;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Finds the sentences that several texts have, and nearly always as their first or their last. A
 * notice has a fixed place, and a quotation has not.
 */
@Internal
public final class EdgeSentences implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MIN_LETTERS = 15;
  private static final double MIN_SHARE_AT_THE_EDGE = 0.8;
  private static final int FIRST = 1;
  private static final int LAST = 2;
  private static final int PLACE_BITS = 2;

  /** A shuffle record: for each occurrence of a sentence, its key and its place. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Occurrences(int partition, long[] values) implements Serializable {}

  /** Each article's occurrences, one after another. */
  private final long[] occurrences;

  private final int[] ends;

  /** Takes the articles of one partition. */
  public EdgeSentences(Iterator<Article> articles) {
    LongArrayList all = new LongArrayList();
    IntArrayList articleEnds = new IntArrayList();
    articles.forEachRemaining(
        article -> {
          all.add(occurrences(article));
          articleEnds.add(all.size());
        });
    occurrences = all.toArray();
    ends = articleEnds.toArray();
  }

  public List<Occurrences> byPartition(int partitions) {
    List<LongArrayList> lists = Stream.generate(LongArrayList::new).limit(partitions).toList();
    for (long occurrence : occurrences) {
      lists.get(Math.floorMod(key(occurrence), partitions)).add(occurrence);
    }
    return IntStream.range(0, partitions)
        .mapToObj(partition -> new Occurrences(partition, lists.get(partition).toArray()))
        .toList();
  }

  /**
   * The places of the articles that begin or end with one of these sentences, whose keys are
   * sorted.
   */
  public BitSet articlesWith(long[] keys) {
    BitSet found = new BitSet();
    for (int article = 0, from = 0; article < ends.length; from = ends[article++]) {
      found.set(
          article,
          from < ends[article]
              && (Arrays.binarySearch(keys, key(occurrences[from])) >= 0
                  || Arrays.binarySearch(keys, key(occurrences[ends[article] - 1])) >= 0));
    }
    return found;
  }

  /** The keys of such sentences, from all occurrences of one partition. */
  public static long[] repeated(Iterator<Occurrences> arrived) {
    LongArrayList list = new LongArrayList();
    arrived.forEachRemaining(some -> list.add(some.values()));
    long[] all = list.toArray();
    Arrays.sort(all);
    LongArrayList keys = new LongArrayList();
    for (int from = 0, to = 0; from < all.length; from = to) {
      int first = 0;
      int last = 0;
      for (; to < all.length && key(all[to]) == key(all[from]); to++) {
        first += (all[to] & FIRST) == 0 ? 0 : 1;
        last += (all[to] & LAST) == 0 ? 0 : 1;
      }
      if (Math.max(first, last) >= Math.max(2, MIN_SHARE_AT_THE_EDGE * (to - from))) {
        keys.add(key(all[from]));
      }
    }
    return keys.toArray();
  }

  /** The keys of an article's first and last sentence. */
  static LongStream keysOf(Article article) {
    return LongStream.of(occurrences(article))
        .filter(occurrence -> (occurrence & (FIRST | LAST)) != 0)
        .map(EdgeSentences::key);
  }

  private static long[] occurrences(Article article) {
    Sentences text = Boilerplate.sentencesOf(article).orElse(null);
    LongArrayList found = new LongArrayList();
    for (int i = 0; text != null && i < text.size(); i++) {
      if (text.length(i) >= MIN_LETTERS) {
        found.add(text.hash(i) << PLACE_BITS);
      }
    }
    if (!found.isEmpty()) {
      found.buffer[0] |= FIRST;
      found.buffer[found.size() - 1] |= LAST;
    }
    return found.toArray();
  }

  private static long key(long occurrence) {
    return occurrence >> PLACE_BITS;
  }
}
