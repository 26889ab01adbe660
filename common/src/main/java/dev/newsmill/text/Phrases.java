package dev.newsmill.text;

import dev.newsmill.Internal;
import java.util.Collections;
import java.util.List;

/** How a term of two words is written, with or without a space. */
@Internal
public final class Phrases {
  private Phrases() {}

  public static String join(String first, String second) {
    return isUnspaced(first) && isUnspaced(second) ? first + second : first + ' ' + second;
  }

  /** Whether two terms have a word in common. */
  public static boolean overlap(String term, String other) {
    if (isUnspaced(term) && isUnspaced(other)) {
      return term.contains(other) || other.contains(term);
    }
    return !Collections.disjoint(List.of(term.split(" ")), List.of(other.split(" ")));
  }

  private static boolean isUnspaced(String word) {
    Language language = word.isEmpty() ? null : Segmenter.languageOf(word.charAt(0));
    return language != null && language != Language.KOREAN;
  }
}
