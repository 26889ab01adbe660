package dev.newsmill.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.CharUtils;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.jspecify.annotations.Nullable;

/** Decides for one word whether it counts, how it is shown, and which others it is counted with. */
final class Stemmer {
  private static final int LONGEST_WORD = 60;
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}&&[^\u200C]]");
  private static final Pattern DOTTED = Pattern.compile("\\p{L}(\\.\\p{L})+");
  private static final Pattern INITIALS = Pattern.compile("\\p{Lu}{2,3}");
  private static final Pattern ELIDED =
      Pattern.compile("^([cdjlmnst]|\\p{L}*qu|un|(a|da|de|ne|su|que)ll)'");
  private static final Set<Language> ELIDING =
      Set.of(Language.FRENCH, Language.ITALIAN, Language.CATALAN);

  /**
   * A word that counts.
   *
   * @param ambiguous it would be a stop word but for its capitals, as US and WHO
   */
  record Word(String form, String stem, boolean ambiguous) {}

  private final Language language;
  private final Locale locale;
  private final Analyzer analyzer;
  private final Set<String> filler;
  private final Set<String> stoppedStems = new HashSet<>();

  Stemmer(TextRules rules) {
    language = rules.language();
    locale = language.locale();
    analyzer = Analyzers.of(language);
    filler = Filler.of(language);
    for (String stopWord : rules.stopWords()) {
      String form = form(spelling(stopWord));
      String stem = stem(form);
      stoppedStems.add(stem == null ? form.toUpperCase(Locale.ROOT) : stem);
    }
  }

  /** Null for a stop word, a number or a single letter. */
  @Nullable Word word(String written) {
    String spelling = spelling(written);
    String form = form(spelling);
    if (form.length() < 2
        || form.length() > LONGEST_WORD
        || !Character.isLetter(form.codePointAt(0))
        || form.startsWith("www.")) {
      return null;
    }
    String stem = stem(form);
    Word word = stem == null ? initials(spelling, written) : new Word(form, stem, false);
    return word == null || stoppedStems.contains(word.stem()) ? null : word;
  }

  private @Nullable Word initials(String spelling, String written) {
    return INITIALS.matcher(spelling).matches() && !filler.contains(form(spelling))
        ? new Word(spelling, spelling, !written.contains("."))
        : null;
  }

  private String spelling(String written) {
    if (written.chars().allMatch(c -> CharUtils.isAsciiAlphanumeric((char) c))) {
      return written;
    }
    String word = INVISIBLE.matcher(written).replaceAll("");
    word = Normalizer.normalize(word, Normalizer.Form.NFKC).replace('’', '\'').replace('‘', '\'');
    if (language == Language.ENGLISH && (word.endsWith("'s") || word.endsWith("'S"))) {
      word = word.substring(0, word.length() - 2);
    }
    return DOTTED.matcher(word).matches() ? word.replace(".", "") : word;
  }

  private String form(String spelling) {
    String form = spelling.toLowerCase(locale);
    return ELIDING.contains(language) ? ELIDED.matcher(form).replaceFirst("") : form;
  }

  private @Nullable String stem(String form) {
    if (filler.contains(form)) {
      return null;
    }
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
