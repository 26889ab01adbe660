package dev.newsmill.similarity;

import dev.newsmill.job.ComputeContext;
import dev.newsmill.similarity.languages.LanguageFrequencies;
import dev.newsmill.similarity.languages.Transliterations;
import dev.newsmill.similarity.library.TfIdf;
import dev.newsmill.similarity.library.Vectors;
import dev.newsmill.spark.Partitioned;
import dev.newsmill.spark.TaskValue;
import dev.newsmill.text.Language;
import dev.newsmill.text.LanguageCounts;
import dev.newsmill.text.WordBlock;
import dev.newsmill.vocabulary.Lexicon;
import dev.newsmill.vocabulary.Vocabulary;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns tokenized blocks into TF-IDF vectors. In a corpus of several languages, a term weighs by
 * how rare it is in the article's own, and numbers are terms too.
 *
 * @param sharedTerms for each term the one that it counts as
 * @param byLanguage null in a corpus of one language
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Weighting(
    Vocabulary vocabulary,
    int[] sharedTerms,
    TfIdf tfIdf,
    @Nullable LanguageFrequencies byLanguage,
    LanguageCounts languages)
    implements Serializable {
  /** Fewer articles in other languages are strays, or were misjudged. */
  private static final double MIN_SHARE_OF_OTHER_LANGUAGES = 0.01;

  /** A block's vectors, and how many of them have no term. */
  record Weighted(Vectors vectors, int withoutTerms) {}

  static boolean isMixed(LanguageCounts languages) {
    long others = languages.total() - languages.commonest().map(languages::of).orElse(0L);
    return others >= MIN_SHARE_OF_OTHER_LANGUAGES * languages.total();
  }

  static Weighting learn(
      Lexicon lexicon,
      LanguageCounts languages,
      Partitioned<WordBlock> blocks,
      ComputeContext compute) {
    Vocabulary vocabulary = lexicon.vocabulary();
    if (!isMixed(languages)) {
      return new Weighting(
          vocabulary,
          IntStream.range(0, vocabulary.size()).toArray(),
          new TfIdf(lexicon.articles(), languages.total()),
          null,
          languages);
    }
    int[] sharedTerms =
        Transliterations.sharedTerms(
            vocabulary.terms().stream().map(Vocabulary.Term::shown).toList());
    TaskValue<Vocabulary> known = blocks.runner().share(vocabulary);
    TaskValue<int[]> shared = blocks.runner().share(sharedTerms);
    Partitioned<LanguageFrequencies> byBlock =
        blocks.map(
            block ->
                LanguageFrequencies.of(
                    encode(block, known.value(), shared.value()), block::language));
    LanguageFrequencies frequencies =
        compute.step(
            "Counting words by language",
            blocks.partitions(),
            () -> byBlock.reduce(LanguageFrequencies::plus));
    return new Weighting(
        vocabulary,
        sharedTerms,
        new TfIdf(frequencies.totals(vocabulary.size()), languages.total()),
        frequencies,
        languages);
  }

  /**
   * The weights are those of a corpus that is filled up to {@code minArticles} with unrelated ones.
   */
  Weighted weigh(WordBlock block, int minArticles) {
    double raise = Math.max(0, StrictMath.log((minArticles + 1.0) / (languages.total() + 1)));
    Vectors.Builder vectors = new Vectors.Builder(0);
    List<int[]> texts = encode(block, vocabulary, sharedTerms);
    for (int text = 0; text < texts.size(); text++) {
      IntToDoubleFunction idf = idfIn(block.language(text));
      tfIdf.add(texts.get(text), term -> idf.applyAsDouble(term) + raise, vectors);
    }
    return new Weighted(vectors.build(), (int) texts.stream().filter(it -> it.length == 0).count());
  }

  private IntToDoubleFunction idfIn(Language language) {
    LanguageFrequencies frequencies = byLanguage;
    long articles = languages.of(language);
    return frequencies == null
        ? tfIdf::idf
        : term -> frequencies.idf(language, articles, term, tfIdf.share(term));
  }

  private static List<int[]> encode(WordBlock block, Vocabulary vocabulary, int[] sharedTerms) {
    List<int[]> texts = vocabulary.encode(block);
    texts.forEach(terms -> Arrays.setAll(terms, at -> sharedTerms[terms[at]]));
    return texts;
  }
}
