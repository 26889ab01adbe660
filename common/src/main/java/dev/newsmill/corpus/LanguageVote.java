package dev.newsmill.corpus;

import dev.newsmill.articles.Article;
import dev.newsmill.job.JobContext;
import dev.newsmill.report.Numbers;
import dev.newsmill.text.Language;
import dev.newsmill.text.LanguageGuesser;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;

/** Finds the language of most articles, and warns if many are in another. */
final class LanguageVote {
  private static final double NOTABLE_SHARE = 0.1;

  private LanguageVote() {}

  /** English if no article tells. */
  static Language of(Corpus corpus, JobContext context) {
    JavaRDD<Article> articles = corpus.articles();
    Map<Language, Long> votes =
        context.step(
            "Telling the language",
            articles.getNumPartitions(),
            () -> articles.mapPartitions(LanguageVote::count).reduce(LanguageVote::plus));
    List<Language> ranked =
        votes.keySet().stream()
            .sorted((a, b) -> Long.compare(votes.getOrDefault(b, 0L), votes.getOrDefault(a, 0L)))
            .toList();
    long second = ranked.size() < 2 ? 0 : votes.getOrDefault(ranked.get(1), 0L);
    if (second > 1 && second >= NOTABLE_SHARE * corpus.size()) {
      context.warn(
          "%s seem to be in %s, and were read as %s. Analyse each language on its own, or add %s stop words with --stop-words."
              .formatted(
                  Numbers.count(second, "article"),
                  ranked.get(1).label(),
                  ranked.get(0).label(),
                  ranked.get(1).label()));
    }
    return ranked.isEmpty() ? Language.ENGLISH : ranked.get(0);
  }

  private static Iterator<Map<Language, Long>> count(Iterator<Article> articles) {
    LanguageGuesser guesser = new LanguageGuesser();
    Map<Language, Long> votes = new EnumMap<>(Language.class);
    articles.forEachRemaining(
        article -> guesser.guess(article.text()).ifPresent(it -> votes.merge(it, 1L, Long::sum)));
    return List.of(votes).iterator();
  }

  private static Map<Language, Long> plus(Map<Language, Long> votes, Map<Language, Long> more) {
    more.forEach((language, count) -> votes.merge(language, count, Long::sum));
    return votes;
  }
}
