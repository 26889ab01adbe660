package dev.newsmill.similarity.boilerplate;

import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.LongStream;

/** The sentences of a corpus that are boilerplate, and their removal from an article. */
@Internal
public final class Boilerplate implements Serializable {
  public static final Boilerplate NONE = new Boilerplate(new long[0]);

  /** A longer text is an article, in which a notice weighs little. */
  private static final int MAX_CHARACTERS = 10_000;

  /**
   * What is left beside a notice is a byline or a dateline, if it is this short and no sentence.
   */
  private static final int MAX_BYLINE = 60;

  /** A few words that a notice has, such as "Read more", are none by themselves. */
  private static final int MIN_CHARACTERS = 15;

  private static final long serialVersionUID = 1L;

  private final long[] sentences;

  public Boilerplate(long[] sentences) {
    this.sentences = LongStream.of(sentences).sorted().distinct().toArray();
  }

  /** The sentences' hashes. */
  public long[] sentences() {
    return sentences;
  }

  /** The body, or else the summary, if it is short enough to be searched for boilerplate. */
  static Optional<Sentences> sentencesOf(Article article) {
    return Optional.ofNullable(article.body() == null ? article.summary() : article.body())
        .filter(text -> text.length() <= MAX_CHARACTERS)
        .map(Sentences::new);
  }

  /** The very same article if it has none. If nothing is left of the body, the summary counts. */
  public Article removedFrom(Article article) {
    Sentences text = sentences.length == 0 ? null : sentencesOf(article).orElse(null);
    if (text == null || text.select(this::includes).length() < MIN_CHARACTERS) {
      return article;
    }
    String left = text.select(hash -> !includes(hash));
    String rest = left.length() <= MAX_BYLINE && !Sentences.isClosed(left) ? null : left;
    if (article.body() == null) {
      return article.withTexts(rest, null);
    }
    Article shorter = article.withTexts(article.summary(), rest);
    return rest == null ? removedFrom(shorter) : shorter;
  }

  private boolean includes(long sentence) {
    return Arrays.binarySearch(sentences, sentence) >= 0;
  }
}
