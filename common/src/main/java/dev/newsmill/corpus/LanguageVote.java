package dev.newsmill.corpus;

import com.carrotsearch.hppc.BitMixer;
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

  /** Of a larger corpus, about this many articles vote, chosen by their ids. */
  private static final long VOTERS = 20_000;

  private LanguageVote() {}

  /** English if too few articles tell. */
  static Language of(Corpus corpus, JobContext context) {
    JavaRDD<Article> articles = corpus.articles();
    long weight = Math.max(1, corpus.size() / VOTERS);
    Map<Language, Long> votes =
        context.step(
            "Telling the language",
            articles.getNumPartitions(),
            () -> articles.mapPartitions(some -> count(some, weight)).reduce(LanguageVote::plus));
    List<Language> ranked =
        votes.keySet().stream()
            .sorted((a, b) -> Long.compare(votes.getOrDefault(b, 0L), votes.getOrDefault(a, 0L)))
            .toList();
    long notable = (long) Math.ceil(NOTABLE_SHARE * corpus.size());
    Language chosen =
        ranked.stream()
            .filter(it -> votes.getOrDefault(it, 0L) >= notable)
            .findFirst()
            .orElse(Language.ENGLISH);
    List<Language> others = ranked.stream().filter(it -> it != chosen).toList();
    long inOthers = others.stream().mapToLong(it -> votes.getOrDefault(it, 0L)).sum();
    if (inOthers >= Math.max(2, notable)) {
      context.warn(
          "The language is taken to be %s, but %s seem to be in others (most often: %s). Analyse each on its own, or add --stop-words."
              .formatted(
                  chosen.label(), Numbers.count(inOthers, "article"), others.get(0).label()));
    }
    return chosen;
  }

  static Iterator<Map<Language, Long>> count(Iterator<Article> articles, long weight) {
    LanguageGuesser guesser = new LanguageGuesser();
    Map<Language, Long> votes = new EnumMap<>(Language.class);
    articles.forEachRemaining(
        article -> {
          if (BitMixer.mix64(article.id().hashCode()) % weight == 0) {
            guesser.guess(article.text()).ifPresent(it -> votes.merge(it, weight, Long::sum));
          }
        });
    return List.of(votes).iterator();
  }

  private static Map<Language, Long> plus(Map<Language, Long> votes, Map<Language, Long> more) {
    more.forEach((language, count) -> votes.merge(language, count, Long::sum));
    return votes;
  }
}
