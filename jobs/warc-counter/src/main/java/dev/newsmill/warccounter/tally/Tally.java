package dev.newsmill.warccounter.tally;

import dev.newsmill.warccounter.terms.Terms;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Mergeable counts of some pages. Its size depends on the terms and the periods, not on the pages,
 * and tallies add up to the same in any order.
 *
 * @param occurrences by term
 * @param termPages by term
 * @param periods by their first day; pages with no date are under {@link #UNDATED}
 * @param examples for each group, those with the lowest random priorities
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared: the arrays are counters.
public record Tally(
    Map<Count, Long> counts,
    long[] occurrences,
    long[] termPages,
    NavigableMap<String, PeriodTally> periods,
    List<NavigableMap<Long, Example>> examples,
    int mostExamples)
    implements Serializable {
  public static final String UNDATED = "";

  public static Tally empty(Terms terms, int mostExamples) {
    return new Tally(
        new EnumMap<>(Count.class),
        new long[terms.all().size()],
        new long[terms.all().size()],
        new TreeMap<>(),
        Stream.<NavigableMap<Long, Example>>generate(TreeMap::new)
            .limit(terms.groups().size())
            .toList(),
        mostExamples);
  }

  public long get(Count count) {
    return counts.getOrDefault(count, 0L);
  }

  public void add(Count count) {
    counts.merge(count, 1L, Long::sum);
  }

  void addIf(boolean applies, Count count) {
    if (applies) {
      add(count);
    }
  }

  public PeriodTally period(String start) {
    return periods.computeIfAbsent(start, key -> new PeriodTally(examples.size()));
  }

  public long relatedPages(int group) {
    return periods.values().stream().mapToLong(period -> period.relatedPages(group)).sum();
  }

  public long groupOccurrences(int group) {
    return periods.values().stream().mapToLong(period -> period.occurrences(group)).sum();
  }

  /** The periods that have pages, in order. */
  public NavigableMap<String, PeriodTally> timeline() {
    return periods.tailMap(UNDATED, false);
  }

  public Collection<Example> examplesOf(int group) {
    return examples.get(group).values();
  }

  boolean wantsExample(int group, long priority) {
    NavigableMap<Long, Example> kept = examples.get(group);
    return kept.size() < mostExamples || (!kept.isEmpty() && priority <= kept.lastKey());
  }

  void addExample(int group, long priority, Example example) {
    NavigableMap<Long, Example> kept = examples.get(group);
    // Two captures of one URL get the same priority. Which is met first must not decide.
    kept.merge(priority, example, (a, b) -> a.toString().compareTo(b.toString()) <= 0 ? a : b);
    if (kept.size() > mostExamples) {
      kept.pollLastEntry();
    }
  }

  /** Adds the other tally to this one. */
  public Tally plus(Tally other) {
    other.counts.forEach((count, more) -> counts.merge(count, more, Long::sum));
    addTo(occurrences, other.occurrences);
    addTo(termPages, other.termPages);
    other.periods.forEach((start, period) -> period(start).add(period));
    for (int i = 0; i < examples.size(); i++) {
      int group = i;
      other
          .examples
          .get(group)
          .forEach((priority, example) -> addExample(group, priority, example));
    }
    return this;
  }

  static void addTo(long[] sums, long[] more) {
    Arrays.setAll(sums, i -> sums[i] + more[i]);
  }
}
