package dev.newsmill.extract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.parser.Parser;

/** Small operations on text in any script. */
final class TextUtils {
  /** An ideograph, kana or Hangul syllable says about as much as this many Latin letters. */
  private static final int DENSE_SCRIPT_WEIGHT = 2;

  private static final String SENTENCE_ENDS = ".!?…。！？؟۔।։።";
  private static final String CLOSERS = "\"'”’“»«)]」』）";

  private TextUtils() {}

  static Set<String> wordSet(String words) {
    // Asked many times for each element, a HashSet is faster than Set.of.
    return Collections.unmodifiableSet(new HashSet<>(List.of(StringUtils.split(words))));
  }

  static boolean isSpace(char c) {
    return c <= ' ' || c == '\u00a0' || (c >= '\u1680' && Character.isSpaceChar(c));
  }

  /** Soft hyphens, zero-width spaces and byte order marks, which would cut words in two. */
  static boolean isInvisible(char c) {
    return c == '\u00ad' || c == '\u200b' || c == '\ufeff';
  }

  /** How much a character adds to a length that can be compared across scripts. */
  static int weight(char c) {
    return c >= '\u3040' && c <= '\ud7af' ? DENSE_SCRIPT_WEIGHT : 1;
  }

  /** The sum of the weights of the characters, without spaces. */
  static int length(String text) {
    return text.chars().map(c -> isSpace((char) c) ? 0 : weight((char) c)).sum();
  }

  /** A metadata value on one line. Publishers often escape these twice. */
  static String tidy(String value) {
    String text = value.indexOf('&') < 0 ? value : Parser.unescapeEntities(value, true);
    StringBuilder line = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isSpace(c)) {
        if (!line.isEmpty() && line.charAt(line.length() - 1) != ' ') {
          line.append(' ');
        }
      } else if (!isInvisible(c)) {
        line.append(c);
      }
    }
    return line.toString().strip();
  }

  /** Only the letters and digits, in lower case: what two renderings of a text have in common. */
  static String fold(String text) {
    char[] letters = text.toCharArray();
    int count = 0;
    for (char c : letters) {
      if (isLowerAscii(c)) {
        letters[count++] = c;
      } else if (c != ' ' && Character.isLetterOrDigit(c)) {
        letters[count++] = Character.toLowerCase(c);
      }
    }
    return new String(letters, 0, count);
  }

  /** The lower-case words of an identifier such as {@code storyBody__share-bar2}. */
  static List<String> identifierWords(String identifier) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= identifier.length(); i++) {
      char c = i < identifier.length() ? identifier.charAt(i) : ' ';
      if (isLowerAscii(c)) {
        continue;
      }
      boolean letter = Character.isLetter(c);
      boolean camelCaseBoundary =
          i > start && Character.isUpperCase(c) && Character.isLowerCase(identifier.charAt(i - 1));
      if (!letter || camelCaseBoundary) {
        if (i > start) {
          words.add(identifier.substring(start, i).toLowerCase(Locale.ROOT));
        }
        start = letter ? i : i + 1;
      }
    }
    return words;
  }

  private static boolean isLowerAscii(char c) {
    return c >= 'a' && c <= 'z';
  }

  static boolean endsSentence(String text) {
    int last = text.length() - 1;
    while (last >= 0 && CLOSERS.indexOf(text.charAt(last)) >= 0) {
      last--;
    }
    return last >= 0 && SENTENCE_ENDS.indexOf(text.charAt(last)) >= 0;
  }
}
