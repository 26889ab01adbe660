package dev.newsmill.similarity.boilerplate;

import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.LongStream;
import org.apache.commons.lang3.StringUtils;

/** The sentences of a corpus that are boilerplate, and their removal from an article. */
@Internal
public final class Boilerplate implements Serializable {
  public static final Boilerplate NONE = new Boilerplate(new long[0]);

  /** In a longer text a notice weighs too little to matter. */
  private static final int MAX_CHARACTERS = 3000;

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

  /** The very same article if it has none. */
  public Article removedFrom(Article article) {
    Sentences text = sentences.length == 0 ? null : sentencesOf(article).orElse(null);
    if (text == null || text.select(this::includes).length() < MIN_CHARACTERS) {
      return article;
    }
    String rest = StringUtils.stripToNull(text.select(hash -> !includes(hash)));
    return article.body() == null ? article.withTexts(rest, null) : article.withTexts(null, rest);
  }

  private boolean includes(long sentence) {
    return Arrays.binarySearch(sentences, sentence) >= 0;
  }
}
