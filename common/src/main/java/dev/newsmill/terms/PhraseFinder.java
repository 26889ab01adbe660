package dev.newsmill.terms;

import dev.newsmill.Internal;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Finds one literal phrase as whole words, by the rules of {@link TermScanner}: "covid-19" matches
 * "COVID 19". Commas, brackets, quotes and {@code *} stand for themselves. It serves one thread.
 */
@Internal
public final class PhraseFinder {
  /**
   * A match, from the char at {@code start} to the one before {@code end}.
   *
   * @param text what the offsets point into: the text that was searched, in Unicode's composed form
   *     (NFC), which nearly all text has already
   */
  public record Occurrence(String text, int start, int end) {
    /** The match as the text spells it. */
    public String match() {
      return text.substring(start, end);
    }
  }

  private final TermScanner scanner;

  /** Throws a {@link dev.newsmill.UserError} if the phrase is not {@link #isSearchable}. */
  public PhraseFinder(String phrase) {
    this(pattern(phrase));
  }

  private PhraseFinder(int[] pattern) {
    scanner = TermScanner.ofPatterns(List.of(pattern), MatchMode.WORD);
  }

  /** The same, but the last word may have any ending, as that of the term {@code vaccin*} may. */
  public static PhraseFinder withAnyEnding(String phrase) {
    return new PhraseFinder(ArrayUtils.add(pattern(phrase), TermPattern.ANY_ENDING));
  }

  private static int[] pattern(String phrase) {
    int[] pattern = TermPattern.literal(phrase, new FoldedText(MatchMode.WORD));
    if (pattern.length == 0) {
      throw TermPattern.nothingToMatch(phrase);
    }
    return pattern;
  }

  /** Whether a phrase has anything but spaces, dashes and invisible characters. */
  public static boolean isSearchable(String phrase) {
    return TermPattern.literal(phrase, new FoldedText(MatchMode.WORD)).length > 0;
  }

  /** The number of matches. It is several times as fast as {@link #find} on a text with a match. */
  public int count(String text) {
    scanner.scan(Utf8Slice.of(text));
    return scanner.count(0);
  }

  /** The matches in order. They do not overlap. */
  public List<Occurrence> find(String text) {
    if (count(text) == 0) {
      return List.of();
    }
    int[] offsets = scanner.allMatches();
    Utf8Slice source = scanner.source();
    toCharOffsets(source, offsets);
    String composed = source.toString();
    List<Occurrence> found = new ArrayList<>();
    for (int i = 0; i < offsets.length; i += 2) {
      found.add(new Occurrence(composed, offsets[i], offsets[i + 1]));
    }
    return found;
  }

  private static void toCharOffsets(Utf8Slice text, int[] ascendingByteOffsets) {
    int at = text.from;
    int chars = 0;
    for (int i = 0; i < ascendingByteOffsets.length; i++) {
      for (; at < ascendingByteOffsets[i]; at++) {
        int b = text.array[at] & 0xFF;
        // Four bytes make a surrogate pair, and a continuation byte makes nothing.
        chars += b >= 0xF0 ? 2 : (b & 0xC0) == 0x80 ? 0 : 1;
      }
      ascendingByteOffsets[i] = chars;
    }
  }
}
