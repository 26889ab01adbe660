package dev.newsmill.ldatrends.gibbs;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The word-topic counts that some shards report after a round. Where they report changes, a count
 * may be negative.
 */
public final class Counts implements Serializable {
  private static final long serialVersionUID = 1L;

  final WordTopics words;
  final @Nullable ArticleHistograms articles;

  Counts(WordTopics words, @Nullable ArticleHistograms articles) {
    this.words = words;
    this.articles = articles;
  }

  /** These changes, applied to the counts from before the round. */
  public Counts addedTo(WordTopics before) {
    return new Counts(WordTopics.sum(List.of(before, words)), articles);
  }

  /** The result is the same however the parts are ordered or grouped. */
  public static Counts sum(List<Counts> parts) {
    return new Counts(
        WordTopics.sum(parts.stream().map(part -> part.words).toList()),
        parts.stream()
            .map(part -> part.articles)
            .filter(Objects::nonNull)
            .reduce(ArticleHistograms::plus)
            .orElse(null));
  }
}
