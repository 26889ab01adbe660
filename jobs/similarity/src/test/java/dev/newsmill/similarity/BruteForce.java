package dev.newsmill.similarity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.newsmill.testing.JobRun;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** The plain references: every pair, with strings and maps. */
final class BruteForce {
  private static final Pattern WORD = Pattern.compile("(?:[\\p{L}\\p{N}]|(?<=n)'(?=t\\b))+");

  private record Weight(int article, double value) {}

  private BruteForce() {}

  /** Rows of "id rank neighbor_id score". Weights are rounded to floats, as they are stored. */
  static List<String> neighbors(Map<String, List<String>> terms, int top) {
    Map<String, Integer> documentFrequencies = new HashMap<>();
    terms
        .values()
        .forEach(
            text ->
                new HashSet<>(text)
                    .forEach(term -> documentFrequencies.merge(term, 1, Integer::sum)));
    List<String> ids = terms.keySet().stream().sorted().toList();
    List<Map<String, Double>> vectors =
        ids.stream().map(id -> vector(terms.get(id), documentFrequencies, ids.size())).toList();
    Map<String, List<Weight>> byTerm = new HashMap<>();
    IntStream.range(0, ids.size())
        .forEach(
            one ->
                vectors
                    .get(one)
                    .forEach(
                        (term, weight) ->
                            byTerm
                                .computeIfAbsent(term, it -> new ArrayList<>())
                                .add(new Weight(one, weight))));
    List<String> rows = new ArrayList<>();
    for (int one = 0; one < ids.size(); one++) {
      double[] scores = new double[ids.size()];
      vectors
          .get(one)
          .forEach(
              (term, weight) ->
                  byTerm.get(term).forEach(its -> scores[its.article()] += weight * its.value()));
      Arrays.setAll(scores, other -> Math.round(scores[other] * 1e6) / 1e6);
      scores[one] = 0;
      for (int rank = 1; rank <= top; rank++) {
        int best = ArrayUtils.indexOf(scores, NumberUtils.max(scores));
        if (scores[best] > 0) {
          rows.add(ids.get(one) + " " + rank + " " + ids.get(best) + " " + scores[best]);
        }
        scores[best] = 0;
      }
    }
    return rows;
  }

  private static Map<String, Double> vector(
      List<String> text, Map<String, Integer> documentFrequencies, int articles) {
    Map<String, Double> vector = new HashMap<>();
    text.forEach(term -> vector.merge(term, 1.0, Double::sum));
    vector.replaceAll(
        (term, uses) ->
            (1 + Math.log(uses)) * Math.log((articles + 1.0) / documentFrequencies.get(term)));
    double length = Math.sqrt(vector.values().stream().mapToDouble(it -> it * it).sum());
    vector.replaceAll((term, weight) -> (double) (float) (weight / length));
    return vector;
  }

  static List<String> neighbors(JobRun run) throws IOException {
    return run.rows("neighbors").stream()
        .map(
            row ->
                String.join(" ", row.get("id"), row.get("rank"), row.get("neighbor_id"))
                    + " "
                    + Double.valueOf(row.get("score")))
        .toList();
  }

  /** The Jaccard index of every pair of ids that reaches the threshold. */
  static Map<Set<String>, Double> copies(Map<String, String> bodies, double threshold) {
    Map<String, Integer> sizes = new HashMap<>();
    Map<String, List<String>> documentFrequencies = new HashMap<>();
    Map<Set<String>, Double> pairs = new HashMap<>();
    bodies.forEach(
        (id, body) -> {
          Set<String> shingles = shingles(body);
          Map<String, Integer> shared = new HashMap<>();
          for (String shingle : shingles) {
            List<String> earlier =
                documentFrequencies.computeIfAbsent(shingle, it -> new ArrayList<>(1));
            earlier.forEach(other -> shared.merge(other, 1, Integer::sum));
            earlier.add(id);
          }
          sizes.put(id, shingles.size());
          shared.forEach(
              (other, count) -> {
                double jaccard = (double) count / (shingles.size() + sizes.get(other) - count);
                if (jaccard >= threshold) {
                  pairs.put(Set.of(id, other), jaccard);
                }
              });
        });
    return pairs;
  }

  private static Set<String> shingles(String body) {
    List<String> words =
        WORD.matcher(body.toLowerCase(Locale.ROOT)).results().map(it -> it.group()).toList();
    int length = Math.min(5, words.size());
    return IntStream.rangeClosed(0, words.size() - length)
        .mapToObj(at -> String.join(" ", words.subList(at, at + length)))
        .collect(Collectors.toSet());
  }

  /** Checks that true pairs join each cluster, and gives the share of all those that it has. */
  static double recall(JobRun run, Map<Set<String>, Double> truth) throws IOException {
    Map<String, Set<String>> joined = new HashMap<>();
    for (Set<String> pair : truth.keySet()) {
      Set<String> all = new HashSet<>();
      pair.forEach(id -> all.addAll(joined.getOrDefault(id, Set.of(id))));
      all.forEach(id -> joined.put(id, all));
    }
    Map<String, String> originals = new HashMap<>();
    for (Map<String, String> row : run.rows("duplicates")) {
      assertThat(truth.get(Set.of(row.get("id"), row.get("matched_id"))))
          .as("%s", row)
          .isCloseTo(Double.valueOf(row.get("jaccard")), within(1e-6));
      originals.putIfAbsent(row.get("cluster"), row.get("id"));
      assertThat(joined.get(row.get("id")).contains(originals.get(row.get("cluster"))))
          .as("%s", row)
          .isTrue();
    }
    Map<String, Integer> clusters = SimilarityCase.clusters(run);
    long found =
        truth.keySet().stream()
            .filter(
                pair ->
                    clusters.keySet().containsAll(pair)
                        && pair.stream().map(clusters::get).distinct().count() == 1)
            .count();
    return (double) found / truth.size();
  }
}
