package dev.newsmill.ldatrends.model;

import dev.newsmill.Internal;
import dev.newsmill.vocabulary.Vocabulary;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A trained LDA topic model, from either engine. A term's probability in a topic is its count there
 * plus beta, divided by the sum of those for all terms.
 */
public final class TopicModel implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A term and its probability in a topic. */
  public record Word(int term, double weight) {}

  private final Vocabulary vocabulary;
  private final List<String> labels;
  final TermRow[] rows;
  final double[] alpha;
  final double beta;

  /** By topic: one over the sum of its counts and betas. */
  final double[] scale;

  /** {@code rows} has one for each term of the vocabulary. */
  public TopicModel(Vocabulary vocabulary, List<TermRow> rows, double[] alpha, double beta) {
    this(vocabulary, rows, alpha, beta, List.of());
  }

  private TopicModel(
      Vocabulary vocabulary, List<TermRow> rows, double[] alpha, double beta, List<String> labels) {
    this.labels = labels;
    this.vocabulary = vocabulary;
    this.rows = rows.toArray(TermRow[]::new);
    this.alpha = alpha;
    this.beta = beta;
    double[] totals = new double[alpha.length];
    for (TermRow row : rows) {
      for (int i = 0; i < row.topics.length; i++) {
        totals[row.topics[i]] += row.counts[i];
      }
    }
    scale =
        IntStream.range(0, alpha.length)
            .mapToDouble(topic -> 1 / (totals[topic] + beta * rows.size()))
            .toArray();
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  public int topicCount() {
    return alpha.length;
  }

  /** One for each topic, or none. */
  @Internal
  public List<String> labels() {
    return labels;
  }

  @Internal
  public TopicModel withLabels(List<String> others) {
    return new TopicModel(vocabulary, List.of(rows), alpha, beta, List.copyOf(others));
  }

  /** The same topics, of which the first is now the one that had the number {@code order[0]}. */
  public TopicModel reordered(int[] order) {
    int[] newNumber = new int[order.length];
    for (int topic = 0; topic < order.length; topic++) {
      newNumber[order[topic]] = topic;
    }
    List<TermRow> renumbered = new ArrayList<>();
    for (TermRow row : rows) {
      int[] topics = IntStream.of(row.topics).map(topic -> newNumber[topic]).toArray();
      renumbered.add(new TermRow(row.weight, topics, row.counts));
    }
    double[] alphas = IntStream.of(order).mapToDouble(topic -> alpha[topic]).toArray();
    return new TopicModel(
        vocabulary,
        renumbered,
        alphas,
        beta,
        labels.isEmpty() ? labels : IntStream.of(order).mapToObj(labels::get).toList());
  }

  /** For each topic, its {@code limit} most probable terms among those with a count in it. */
  public List<List<Word>> topWords(int limit) {
    List<List<Word>> byTopic = new ArrayList<>();
    for (int topic = 0; topic < topicCount(); topic++) {
      byTopic.add(new ArrayList<>());
    }
    for (int term = 0; term < rows.length; term++) {
      TermRow row = rows[term];
      for (int i = 0; i < row.topics.length; i++) {
        int topic = row.topics[i];
        byTopic.get(topic).add(new Word(term, (row.counts[i] + beta) * scale[topic]));
      }
    }
    Comparator<Word> likeliestFirst = Comparator.comparingDouble(word -> -word.weight());
    return byTopic.stream()
        .map(words -> words.stream().sorted(likeliestFirst).limit(limit).toList())
        .toList();
  }
}
