package dev.newsmill.ldatrends.topics;

import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.cursors.LongCursor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * Picks a topic's top articles by its weight in them, and skips near-duplicates of those already
 * picked.
 */
public final class BestArticles {
  private static final int SHINGLE = 3;
  private static final int BITS_PER_TERM = 21;

  /** Of the shorter article's shingles, so that an updated or cut story is a copy too. */
  private static final double COPIED_SHARE = 0.6;

  private static final Comparator<Candidate> BEST_FIRST =
      Comparator.<Candidate>comparingDouble(candidate -> -candidate.weight())
          .thenComparing(candidate -> candidate.document().heading().id());

  private BestArticles() {}

  public static List<Candidate> of(List<Mixed> articles, int topic, int limit) {
    return pick(
        articles.stream().map(it -> new Candidate(it.document(), it.mix().weight(topic))), limit);
  }

  /** The result does not depend on the order of the offers. */
  public static List<Candidate> merge(Iterable<List<Candidate>> offers, int limit) {
    return pick(StreamSupport.stream(offers.spliterator(), false).flatMap(List::stream), limit);
  }

  /** Keeps the order in which they come. */
  public static List<Candidate> first(List<Candidate> ranked, int limit) {
    return take(new ArrayDeque<>(ranked), limit);
  }

  private static List<Candidate> pick(Stream<Candidate> candidates, int limit) {
    Queue<Candidate> queue = new PriorityQueue<>(BEST_FIRST);
    candidates.forEach(queue::add);
    return take(queue, limit);
  }

  private static List<Candidate> take(Queue<Candidate> queue, int limit) {
    List<Candidate> picked = new ArrayList<>();
    List<LongHashSet> seen = new ArrayList<>();
    while (picked.size() < limit && !queue.isEmpty()) {
      Candidate next = queue.remove();
      LongHashSet shingles = shingles(next.document().terms());
      if (seen.stream().noneMatch(earlier -> areCopies(earlier, shingles))) {
        picked.add(next);
        seen.add(shingles);
      }
    }
    return picked;
  }

  private static LongHashSet shingles(int[] terms) {
    LongHashSet shingles = new LongHashSet(terms.length);
    int length = Math.min(SHINGLE, terms.length);
    for (int start = 0; start + length <= terms.length; start++) {
      long shingle = 0;
      for (int i = start; i < start + length; i++) {
        shingle = (shingle << BITS_PER_TERM) + terms[i] + 1;
      }
      shingles.add(shingle);
    }
    return shingles;
  }

  private static boolean areCopies(LongHashSet a, LongHashSet b) {
    if (a.size() > b.size()) {
      return areCopies(b, a);
    }
    int shared = 0;
    for (LongCursor shingle : a) {
      shared += b.contains(shingle.value) ? 1 : 0;
    }
    return shared >= COPIED_SHARE * a.size();
  }
}
