package dev.newsmill.corpus;

import com.carrotsearch.hppc.BitMixer;
import dev.newsmill.articles.Article;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.spark.Partitioned;
import dev.newsmill.text.Language;
import dev.newsmill.text.LanguageCounts;
import dev.newsmill.text.LanguageDetector;
import java.io.Serializable;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Finds the language of most articles, and warns if their text contradicts what the input declares.
 *
 * @param known the articles that declare a language, or whose text is sure to be in one
 * @param guessed the others that have a few words
 * @param contradicted the language of the text, where the article declares another
 */
record LanguageVote(LanguageCounts known, LanguageCounts guessed, LanguageCounts contradicted)
    implements Serializable {
  private static final double NOTABLE_SHARE = 0.1;

  /** Of a larger corpus, about this many articles vote, chosen by their ids. */
  private static final long VOTERS = 20_000;

  private static final int MIN_LETTERS = 12;
  private static final Pattern NOT_LETTERS = Pattern.compile("\\P{L}+");

  /** The detector cannot overrule a declared language within these. */
  private static final Set<Language> ALIKE =
      Set.of(
          Language.BOSNIAN,
          Language.CROATIAN,
          Language.SERBIAN,
          Language.INDONESIAN,
          Language.MALAY);

  /** English if too few articles tell. */
  static Language of(Corpus corpus, ComputeContext context) {
    long weight = Math.max(1, corpus.size() / VOTERS);
    boolean verify = corpus.mayDeclareLanguages();
    Partitioned<LanguageVote> votes =
        corpus.partitioned().perPartition((index, some) -> count(some, weight, verify));
    LanguageVote vote =
        context.step(
            "Telling the language", votes.partitions(), () -> votes.reduce(LanguageVote::plus));
    if (vote.contradicted.total() >= Math.max(2, NOTABLE_SHARE * corpus.size())) {
      Language actual = vote.contradicted.commonest().orElseThrow();
      context.warn(
          ("Many articles seem to be in another language than the input gives them, most often in %s."
                  + " If that is so, add --column language= to have it detected, or --language %s.")
              .formatted(actual.label(), actual.code()));
    }
    return vote.winner(corpus.size());
  }

  /**
   * Without {@code verify}, an article's language is trusted, as the reader has just detected it.
   */
  static LanguageVote count(Iterator<Article> articles, long weight, boolean verify) {
    LanguageVote vote =
        new LanguageVote(new LanguageCounts(), new LanguageCounts(), new LanguageCounts());
    articles.forEachRemaining(
        article -> {
          if (BitMixer.mix64(article.id().hashCode()) % weight == 0) {
            vote.add(article, weight, verify);
          }
        });
    return vote;
  }

  /** Single guesses are often wrong, so they decide only if enough were made and most agree. */
  Language winner(long articles) {
    LanguageCounts all = new LanguageCounts().add(known).add(guessed);
    return all.commonest()
        .filter(it -> 2 * all.of(it) > all.total() && all.total() >= NOTABLE_SHARE * articles)
        .or(() -> known.commonest().filter(it -> known.total() >= NOTABLE_SHARE * articles))
        .orElse(Language.ENGLISH);
  }

  private void add(Article article, long weight, boolean verify) {
    Optional<Language> declared = Optional.ofNullable(article.language()).flatMap(Language::of);
    if (declared.isPresent() && !verify) {
      known.add(declared.get(), weight);
      return;
    }
    String text = article.text();
    Optional<Language> detected = LanguageDetector.detect(text).flatMap(Language::of);
    if (declared.isEmpty() && detected.isEmpty()) {
      LanguageDetector.guess(text)
          .filter(code -> isWorthAGuess(text))
          .flatMap(Language::of)
          .ifPresent(it -> guessed.add(it, weight));
      return;
    }
    Language language = declared.orElseGet(detected::get);
    known.add(language, weight);
    detected
        .filter(it -> it != language && !(ALIKE.contains(it) && ALIKE.contains(language)))
        .ifPresent(it -> contradicted.add(it, weight));
  }

  private static boolean isWorthAGuess(String text) {
    return NOT_LETTERS.splitAsStream(text).distinct().mapToInt(String::length).sum() >= MIN_LETTERS;
  }

  private LanguageVote plus(LanguageVote more) {
    return new LanguageVote(
        known.add(more.known), guessed.add(more.guessed), contradicted.add(more.contradicted));
  }
}
