package dev.newsmill.similarity.languages;

import com.ibm.icu.text.Transliterator;
import dev.newsmill.Internal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.lang3.CharUtils;
import org.apache.commons.lang3.StringUtils;

/** Joins a word of another alphabet with the term that is spelt alike in Latin letters. */
@Internal
public final class Transliterations {
  /** Shorter words are alike by chance. */
  private static final int MIN_LETTERS = 4;

  private static final String[] VARIANTS = {"ph", "x", "c", "q", "w", "y"};
  private static final String[] USUAL = {"f", "ks", "k", "k", "v", "i"};

  /** Chinese, Japanese and Korean spell a foreign name too loosely for this. */
  private static final Set<Character.UnicodeScript> ALPHABETS =
      EnumSet.of(
          Character.UnicodeScript.CYRILLIC,
          Character.UnicodeScript.GREEK,
          Character.UnicodeScript.ARMENIAN,
          Character.UnicodeScript.GEORGIAN,
          Character.UnicodeScript.ARABIC,
          Character.UnicodeScript.DEVANAGARI,
          Character.UnicodeScript.BENGALI);

  private Transliterations() {}

  /**
   * For each term, the term that it counts as. That is mostly itself. The terms of one alphabet
   * stay apart.
   */
  public static int[] sharedTerms(List<String> terms) {
    int[] shared = IntStream.range(0, terms.size()).toArray();
    int[] foreign =
        IntStream.of(shared).filter(term -> ALPHABETS.contains(script(terms.get(term)))).toArray();
    if (foreign.length == 0) {
      return shared;
    }
    Map<String, Integer> latin = new HashMap<>();
    for (int term = 0; term < terms.size(); term++) {
      if (script(terms.get(term)) == Character.UnicodeScript.LATIN) {
        latin.putIfAbsent(spelling(StringUtils.stripAccents(terms.get(term))), term);
      }
    }
    Transliterator toLatin = Transliterator.getInstance("Any-Latin");
    Set<String> taken = new HashSet<>();
    for (int term : foreign) {
      String word = terms.get(term);
      String spelling = spelling(StringUtils.stripAccents(toLatin.transliterate(word)));
      if (spelling.length() >= MIN_LETTERS && taken.add(script(word) + spelling)) {
        shared[term] = latin.getOrDefault(spelling, term);
      }
    }
    return shared;
  }

  private static Character.UnicodeScript script(String word) {
    return Character.UnicodeScript.of(word.codePointAt(0));
  }

  /** Without the differences that transliteration makes at will, such as doubled letters. */
  private static String spelling(String word) {
    StringBuilder plain = new StringBuilder();
    for (char c : StringUtils.replaceEach(word, VARIANTS, USUAL).toCharArray()) {
      if (CharUtils.isAsciiAlphanumeric(c)
          && (plain.isEmpty() || plain.charAt(plain.length() - 1) != c)) {
        plain.append(c);
      }
    }
    return plain.toString();
  }
}
