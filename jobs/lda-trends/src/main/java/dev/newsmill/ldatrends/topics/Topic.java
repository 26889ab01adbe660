package dev.newsmill.ldatrends.topics;

import dev.newsmill.text.Phrases;
import java.util.ArrayList;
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
  private static final int LABEL_WORDS = 3;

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
    if (likeliest.isEmpty()) {
      return new Topic(number, "(empty)", share, 0, List.of(), List.of());
    }
    List<String> label = new ArrayList<>();
    for (Word word : likeliest) {
      // "trump" adds nothing to "donald trump".
      if (label.size() < LABEL_WORDS
          && label.stream().noneMatch(it -> Phrases.overlap(it, word.text()))) {
        label.add(word.text());
      }
    }
    return new Topic(
        number,
        String.join(", ", label),
        share,
        coherence,
        likeliest.stream().limit(wordsKept).toList(),
        articles);
  }

  public Topic withArticles(List<Candidate> others) {
    return new Topic(number, label, share, coherence, words, others);
  }

  /** As in "3: oil, barrels, opec". */
  public String name() {
    return number + ": " + label;
  }
}
