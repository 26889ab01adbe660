package dev.newsmill.ldatrends.topics;

import dev.newsmill.Internal;
import java.util.List;

/**
 * A topic as it is reported, with its label, top words and top articles.
 *
 * @param share its mean weight in the articles
 */
public record Topic(
    int number,
    String label,
    double share,
    double coherence,
    List<Word> words,
    List<Candidate> articles) {

  /** A term and its probability in the topic. */
  public record Word(String text, double weight) {}

  /** The label is made of the likeliest words, of which {@code wordsKept} are kept. */
  public static Topic of(
      int number,
      double share,
      double coherence,
      List<Word> likeliest,
      int wordsKept,
      List<Candidate> articles) {
    String label = TopicLabels.label(likeliest.stream().map(Word::text).toList());
    return likeliest.isEmpty()
        ? new Topic(number, label, share, 0, List.of(), List.of())
        : new Topic(
            number,
            label,
            share,
            coherence,
            likeliest.stream().limit(wordsKept).toList(),
            articles);
  }

  @Internal
  public Topic withLabel(String other) {
    return new Topic(number, other, share, coherence, words, articles);
  }

  public Topic withArticles(List<Candidate> others) {
    return new Topic(number, label, share, coherence, words, others);
  }

  /** As in "3: oil, barrels, opec". */
  public String name() {
    return number + ": " + label;
  }
}
