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

/** Decides for one word whether it counts, how it is shown, and which others it is counted with. */
final class Stemmer {
  private static final Pattern INITIALS = Pattern.compile("\\p{Lu}{2,3}");

  /**
   * A word that counts.
   *
   * @param ambiguous it would be a stop word but for its capitals, as US and WHO
   */
  record Word(String form, String stem, boolean ambiguous) {}

  private final Language language;
  private final Spelling spelling;
  private final Analyzer analyzer;
  private final @Nullable Lemmatizer lemmatizer;
  private final Set<String> filler;
  private final @Nullable StopWords stopWords;
  private final Set<String> stoppedStems = new HashSet<>();

  /** Marks the stems of other languages than the main one: Spanish "part" is not English "part". */
  private final String mark;

  Stemmer(TextRules rules, Language language) {
    this.language = language;
    spelling = new Spelling(language, rules.version());
    analyzer = Analyzers.of(language);
    lemmatizer = Lemmatizer.of(language);
    filler = Filler.of(language);
    stopWords = rules.version() == 1 ? null : StopWords.of(language);
    mark = language == rules.language() ? "" : language.code() + ":";
    for (String entry : rules.stopWords()) {
      stop(entry);
      if (Segmenter.isNeededFor(entry)) {
        WordCursor parts = new WordCursor();
        rules.start(parts, entry, language);
        while (parts.next()) {
          stop(parts.word());
        }
      }
    }
  }

  /** A colon parts words, so only a mark puts one into a stem. */
  static boolean isForeign(String stem) {
    return stem.indexOf(':') >= 0;
  }

  /** Null for a stop word, a number or a single letter. */
  @Nullable Word word(String written) {
    String plain = spelling.plain(written);
    String form = spelling.form(plain);
    if (!spelling.isWord(plain, form)) {
      return null;
    }
    String stem = stem(form);
    if (stem != null) {
      return stoppedStems.contains(stem)
          ? null
          : new Word(spelling.shown(plain, form), mark + stem, false);
    }
    return INITIALS.matcher(plain).matches()
            && !filler.contains(form)
            && !stoppedStems.contains(plain)
        ? new Word(plain, mark + plain, !written.contains("."))
        : null;
  }

  private void stop(String word) {
    String form = spelling.form(spelling.plain(word));
    String stem = form.isEmpty() ? null : stem(form);
    stoppedStems.add(stem == null ? form.toUpperCase(Locale.ROOT) : stem);
  }

  private @Nullable String stem(String written) {
    String form = language == Language.CHINESE ? ChineseWords.simplified(written) : written;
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
    return filler.contains(form) || (stopWords != null && stopWords.contains(form));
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
