package dev.newsmill.ldatrends.trends;

import static java.util.Objects.requireNonNull;

import dev.newsmill.Internal;
import dev.newsmill.settings.Period;
import dev.newsmill.vocabulary.Document;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Finds the bursts that an article takes part in, and scores how well it tells each. */
@Internal
public final class BurstIndex implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A term among an article's first so many stands in its title or its lead. */
  private static final int OPENING_TERMS = 10;

  private static final double OPENING_FACTOR = 2;

  /** By period, then by term: the burst's number. */
  private final HashMap<LocalDate, Map<Integer, Integer>> numbers = new HashMap<>();

  private final Period period;

  /** A burst's number is its place in the list. */
  public BurstIndex(List<Bursts.OfTerm> bursts, Period period) {
    this.period = period;
    for (int number = 0; number < bursts.size(); number++) {
      Burst burst = bursts.get(number).burst();
      for (LocalDate at = burst.from(); at.isBefore(burst.until()); at = period.next(at)) {
        numbers.computeIfAbsent(at, key -> new HashMap<>()).put(bursts.get(number).term(), number);
      }
    }
  }

  /** By the bursts' numbers. The article has a date. */
  public Map<Integer, Double> scores(Document article) {
    Map<Integer, Integer> bursting =
        numbers.getOrDefault(
            period.startOf(requireNonNull(article.heading().published())), Map.of());
    int[] terms = article.terms();
    Map<Integer, Integer> uses = new TreeMap<>();
    Set<Integer> inOpening = new HashSet<>();
    for (int i = 0; i < terms.length && !bursting.isEmpty(); i++) {
      Integer number = bursting.get(terms[i]);
      if (number != null) {
        uses.merge(number, 1, Integer::sum);
        if (i < OPENING_TERMS) {
          inOpening.add(number);
        }
      }
    }
    Map<Integer, Double> scores = new TreeMap<>();
    uses.forEach(
        (number, count) ->
            scores.put(
                number,
                count
                    * (inOpening.contains(number) ? OPENING_FACTOR : 1)
                    / Math.sqrt(terms.length)));
    return scores;
  }
}
