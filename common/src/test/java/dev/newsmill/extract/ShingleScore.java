package dev.newsmill.extract;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The metric of the Zyte article extraction benchmark: the overlap of runs of four words between an
 * extracted text and its reference, averaged over pages.
 */
public final class ShingleScore {
  private static final int SHINGLE_SIZE = 4;
  private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{N}_]+");

  private final DoubleSummaryStatistics precisions = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics recalls = new DoubleSummaryStatistics();

  /** Adds a page. An empty extraction counts against recall only. */
  public void add(String extracted, String reference) {
    Map<List<String>, Integer> found = shingles(extracted);
    Map<List<String>, Integer> wanted = shingles(reference);
    double overlap =
        found.entrySet().stream()
            .mapToInt(entry -> Math.min(entry.getValue(), wanted.getOrDefault(entry.getKey(), 0)))
            .sum();
    if (!found.isEmpty()) {
      precisions.accept(overlap / total(found));
    }
    if (!wanted.isEmpty()) {
      recalls.accept(overlap / total(wanted));
    }
  }

  public double precision() {
    return precisions.getAverage();
  }

  public double recall() {
    return recalls.getAverage();
  }

  public double f1() {
    double sum = precision() + recall();
    return sum == 0 ? 0 : 2 * precision() * recall() / sum;
  }

  @Override
  public String toString() {
    return "precision %.4f, recall %.4f, F1 %.4f".formatted(precision(), recall(), f1());
  }

  private static Map<List<String>, Integer> shingles(String text) {
    List<String> tokens = TOKEN.matcher(text).results().map(MatchResult::group).toList();
    int size = Math.min(SHINGLE_SIZE, tokens.size());
    Map<List<String>, Integer> counts = new HashMap<>();
    for (int i = 0; size > 0 && i + size <= tokens.size(); i++) {
      counts.merge(tokens.subList(i, i + size), 1, Integer::sum);
    }
    return counts;
  }

  private static int total(Map<List<String>, Integer> counts) {
    return counts.values().stream().mapToInt(Integer::intValue).sum();
  }
}
