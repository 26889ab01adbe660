package dev.newsmill.similarity.languages;

import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.LongIntHashMap;
import com.carrotsearch.hppc.procedures.IntProcedure;
import dev.newsmill.Internal;
import dev.newsmill.text.Language;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.LongStream;

/** Document frequencies within each language: how many of its articles have each term. */
@Internal
public final class LanguageFrequencies implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A language with few articles leans on the whole corpus, as if it had this many more of it. */
  private static final double PRIOR_ARTICLES = 10;

  /** Each is a language and a term, in ascending order. */
  private final long[] keys;

  private final int[] counts;

  private LanguageFrequencies(LongIntHashMap byKey) {
    keys = byKey.keys().toArray();
    Arrays.sort(keys);
    counts = LongStream.of(keys).mapToInt(byKey::get).toArray();
  }

  /** Takes the terms of each text, and its language. */
  public static LanguageFrequencies of(List<int[]> texts, IntFunction<Language> languages) {
    LongIntHashMap byKey = new LongIntHashMap();
    for (int text = 0; text < texts.size(); text++) {
      Language language = languages.apply(text);
      IntHashSet.from(texts.get(text))
          .forEach((IntProcedure) term -> byKey.addTo(key(language, term), 1));
    }
    return new LanguageFrequencies(byKey);
  }

  public LanguageFrequencies plus(LanguageFrequencies other) {
    LongIntHashMap byKey = new LongIntHashMap(keys.length + other.keys.length);
    for (LanguageFrequencies part : List.of(this, other)) {
      for (int at = 0; at < part.keys.length; at++) {
        byKey.addTo(part.keys[at], part.counts[at]);
      }
    }
    return new LanguageFrequencies(byKey);
  }

  /** Each term's frequency in all languages together. */
  public List<Long> totals(int terms) {
    long[] totals = new long[terms];
    for (int at = 0; at < keys.length; at++) {
      totals[(int) keys[at]] += counts[at];
    }
    return LongStream.of(totals).boxed().toList();
  }

  /**
   * The inverse document frequency of a term that some article of the language has.
   *
   * @param share of all articles, those that have the term
   */
  public double idf(Language language, long articlesOfLanguage, int term, double share) {
    int count = counts[Arrays.binarySearch(keys, key(language, term))];
    return StrictMath.log(
        (articlesOfLanguage + PRIOR_ARTICLES + 1) / (count + PRIOR_ARTICLES * share));
  }

  @SuppressWarnings("EnumOrdinal") // The keys are never stored.
  private static long key(Language language, int term) {
    return (long) language.ordinal() << Integer.SIZE | term;
  }
}
