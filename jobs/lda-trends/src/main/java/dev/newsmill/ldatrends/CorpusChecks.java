package dev.newsmill.ldatrends;

import dev.newsmill.UserError;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.report.Numbers;
import dev.newsmill.text.Language;
import dev.newsmill.text.LanguageCounts;
import dev.newsmill.vocabulary.Vocabulary;
import java.util.LinkedHashMap;
import java.util.Map;

/** Warns of a corpus that suits a topic model badly. */
record CorpusChecks(boolean isModelGiven, ComputeContext context) {
  private static final double NOTABLE_SHARE = 0.05;
  private static final double MIN_KNOWN_SHARE = 0.4;
  private static final double MIXED_SHARE = 0.1;

  void warnOfMixedLanguages(LanguageCounts languages) {
    Language main = languages.commonest().orElse(Language.NONE);
    long others = languages.total() - languages.of(main);
    if (others >= Math.max(2, MIXED_SHARE * languages.total())) {
      context.warn(
          ("Beside %s, there are %s in other languages (most often: %s), and a topic seldom spans two."
                  + " For one language's topics, add --only-language %s.")
              .formatted(
                  main.label(),
                  Numbers.count(others, "article"),
                  languages.ranked().get(1).label(),
                  main.code()));
    }
  }

  /** The counts for summary.json. Fails if no article has a term. */
  Map<String, Long> account(long articles, ShardedCorpus shards, Vocabulary vocabulary) {
    if (shards.articles() == 0) {
      throw new UserError(
          isModelGiven
              ? "No article has a word that the model knows. Check the --input, or train without --model."
              : "No article has a usable word: all are stop words, numbers, too rare or in nearly every article."
                  + " Check the text column, or add --set min-term-articles=1 --set max-term-share=1.");
    }
    Map<String, Long> counts = new LinkedHashMap<>();
    long wordless = articles - shards.articles();
    counts.put("articles_with_topics", shards.articles());
    counts.put("no_usable_words", wordless);
    counts.put("dated_articles", shards.datedArticles());
    counts.put("terms", (long) vocabulary.size());
    counts.put("tokens", shards.tokens());
    if (wordless > NOTABLE_SHARE * articles) {
      context.warn(
          "No usable word, and so no topics, in %s.".formatted(Numbers.count(wordless, "article")));
    }
    return counts;
  }

  void warnOfUnknownWords(long known, long words) {
    if (known < MIN_KNOWN_SHARE * words) {
      context.warn(
          "The model knows only %s of the articles' words. Check their language, or train a new model."
              .formatted(Numbers.percent(known, words)));
    }
  }
}
