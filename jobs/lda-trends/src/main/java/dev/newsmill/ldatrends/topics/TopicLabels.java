package dev.newsmill.ldatrends.topics;

import dev.newsmill.Internal;
import dev.newsmill.ldatrends.model.Mix;
import dev.newsmill.ldatrends.model.TopicModel;
import dev.newsmill.text.Phrases;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names topics by three of their terms. */
@Internal
public final class TopicLabels {
  private static final int LABEL_WORDS = 3;

  private TopicLabels() {}

  /** The model's own labels. One from before models had them goes by the likeliest terms. */
  public static List<String> of(TopicModel model) {
    return model.labels().isEmpty()
        ? model.topWords(Coherence.WORDS).stream()
            .map(words -> label(words.stream(), model))
            .toList()
        : model.labels();
  }

  /**
   * By a term's probability in the topic, times the square of its distinctiveness.
   *
   * @param candidates each topic's likeliest terms, as {@code found} has them
   */
  public static List<String> distinctive(
      TopicModel model, List<List<TopicModel.Word>> candidates, Distinctiveness found, Mix shares) {
    List<String> labels = new ArrayList<>();
    for (List<TopicModel.Word> words : candidates) {
      int topic = labels.size();
      Comparator<Integer> bestFirst =
          Comparator.comparingDouble(
              rank -> {
                double own = found.of(topic, rank, shares.weight(topic));
                return -words.get(rank).weight() * own * own;
              });
      labels.add(
          label(IntStream.range(0, words.size()).boxed().sorted(bestFirst).map(words::get), model));
    }
    return labels;
  }

  static String label(List<String> bestFirst) {
    List<String> label = new ArrayList<>();
    for (String term : bestFirst) {
      // "trump" adds nothing to "donald trump".
      if (label.size() < LABEL_WORDS && label.stream().noneMatch(it -> Phrases.overlap(it, term))) {
        label.add(term);
      }
    }
    return label.isEmpty() ? "(empty)" : String.join(", ", label);
  }

  private static String label(Stream<TopicModel.Word> bestFirst, TopicModel model) {
    return label(bestFirst.map(word -> model.vocabulary().shown(word.term())).toList());
  }
}
