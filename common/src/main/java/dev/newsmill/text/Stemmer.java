package dev.newsmill.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.jspecify.annotations.Nullable;

/** Stop-word filter and stemmer for one language: gives a word its display form and its stem. */
final class Stemmer {
  private static final Pattern INITIALS = Pattern.compile("\\p{Lu}{2,3}");

  /**
   * A word that is not a stop word.
   *
   * @param ambiguous it would be a stop word but for its capitals, as US and WHO
   */
  record Word(String form, String stem, boolean ambiguous) {}

  private final Language language;
  private final WordNormalizer normalizer;
  private final Analyzer analyzer;
  private final @Nullable Lemmatizer lemmatizer;
  private final Set<String> newsStopWords;
  private final @Nullable StopWords stopWords;
  private final Set<String> stoppedStems = new HashSet<>();

  /**
   * Prefixes the stems of languages other than the main one: Spanish "part" is not English "part".
   */
  private final String languagePrefix;

  Stemmer(TextRules rules, Language language) {
    this.language = language;
    normalizer = new WordNormalizer(language, rules.version());
    analyzer = Analyzers.of(language);
    lemmatizer = Lemmatizer.of(language);
    newsStopWords = NewsStopWords.of(language);
    stopWords = rules.version() == 1 ? null : StopWords.of(language);
    languagePrefix = language == rules.language() ? "" : language.code() + ":";
    for (String entry : rules.stopWords()) {
      addStopWord(entry);
      if (Segmenter.isNeededFor(entry)) {
        WordTokenizer tokenizer = new WordTokenizer();
        rules.start(tokenizer, entry, language);
        while (tokenizer.next()) {
          addStopWord(tokenizer.word());
        }
      }
    }
  }

  /** A colon separates words, so only a language prefix puts one into a stem. */
  static boolean isForeign(String stem) {
    return stem.indexOf(':') >= 0;
  }

  /** Null for a stop word, a number or a single letter. */
  @Nullable Word word(String written) {
    String normalized = normalizer.normalized(written);
    String form = normalizer.form(normalized);
    if (!normalizer.isWord(normalized, form)) {
      return null;
    }
    String stem = stem(form);
    if (stem != null) {
      return stoppedStems.contains(stem)
          ? null
          : new Word(normalizer.displayForm(normalized, form), languagePrefix + stem, false);
    }
    return INITIALS.matcher(normalized).matches()
            && !newsStopWords.contains(form)
            && !stoppedStems.contains(normalized)
        ? new Word(normalized, languagePrefix + normalized, !written.contains("."))
        : null;
  }

  private void addStopWord(String word) {
    String form = normalizer.form(normalizer.normalized(word));
    String stem = form.isEmpty() ? null : stem(form);
    stoppedStems.add(stem == null ? form.toUpperCase(Locale.ROOT) : stem);
  }

  private @Nullable String stem(String written) {
    String form = language == Language.CHINESE ? ChineseSegmenter.simplified(written) : written;
    if (stopWords != null && (stopWords.keeps(form) || Character.isDigit(form.charAt(0)))) {
      return form;
    }
    String stem = isStopWord(form) ? null : analysed(form);
    if (stem == null || lemmatizer == null) {
      return stem;
    }
    List<String> lemmas = lemmatizer.lemmas(form);
    if (lemmas.stream().anyMatch(this::isStopWord)) {
      return null;
    }
    return lemmas.isEmpty() ? stem : lemmas.get(0).replace(" ", "");
  }

  private boolean isStopWord(String form) {
    return newsStopWords.contains(form) || (stopWords != null && stopWords.contains(form));
  }

  private @Nullable String analysed(String form) {
    try (TokenStream stream = analyzer.tokenStream("", form)) {
      CharTermAttribute part = stream.addAttribute(CharTermAttribute.class);
      StringBuilder stem = new StringBuilder();
      stream.reset();
      while (stream.incrementToken()) {
        stem.append(part);
      }
      return stem.isEmpty() ? null : stem.toString().replace(" ", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
