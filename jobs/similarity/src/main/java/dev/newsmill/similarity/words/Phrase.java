package dev.newsmill.similarity.words;

import com.carrotsearch.hppc.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** A keyword or phrase, found as whole words in any case. A last word with a * may go on. */
public final class Phrase implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int CONTEXT = 90;
  private static final Pattern SPACE = Pattern.compile("(?U)\\s+");
  private static final Pattern ENDS_IN_HANGUL = Pattern.compile("\\p{IsHangul}$");
  private static final Pattern QUOTED = Pattern.compile("^\"([^\"]*)\"$");

  /** How often a text has the phrase, and the first place with the words around it. */
  public record Found(int occurrences, String before, String match, String after)
      implements Serializable {}

  private final Pattern pattern;
  private final boolean open;
  private final int[] wholeWords;

  private Phrase(String text, boolean open, int[] wholeWords) {
    this.open = open;
    this.wholeWords = wholeWords;
    pattern =
        Pattern.compile(
            SPACE.splitAsStream(text).map(Pattern::quote).collect(Collectors.joining("\\s++")),
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS);
  }

  /** Empty if there is no word in it. */
  public static Optional<Phrase> of(String typed) {
    String unquoted = QUOTED.matcher(Words.plain(typed).strip()).replaceFirst("$1").strip();
    String starless = StringUtils.stripEnd(unquoted, "*");
    String text = starless.strip();
    // Korean joins its particles to the word before them.
    boolean open =
        (starless.length() < unquoted.length() && text.equals(starless))
            || ENDS_IN_HANGUL.matcher(text).find();
    IntArrayList words = new IntArrayList();
    Words.hash(text, words);
    return words.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Phrase(text, open, Arrays.copyOf(words.buffer, words.size() - (open ? 1 : 0))));
  }

  /** A text has the phrase only if it has this run of words. */
  public int[] wholeWords() {
    return wholeWords;
  }

  public Optional<Found> findIn(String written) {
    String text = Words.plain(written);
    Matcher matcher = pattern.matcher(text);
    int occurrences = 0;
    int start = 0;
    int end = 0;
    for (int from = 0; from < text.length() && matcher.find(from); ) {
      int wordEnd = matcher.end();
      boolean whole = Words.isEdge(text, matcher.start()) && (open || Words.isEdge(text, wordEnd));
      while (whole && !Words.isEdge(text, wordEnd)) {
        wordEnd = text.offsetByCodePoints(wordEnd, 1);
      }
      if (whole && occurrences++ == 0) {
        start = matcher.start();
        end = wordEnd;
      }
      from = whole ? wordEnd : text.offsetByCodePoints(matcher.start(), 1);
    }
    return occurrences == 0 ? Optional.empty() : Optional.of(found(occurrences, text, start, end));
  }

  private static Found found(int occurrences, String text, int start, int end) {
    int from = Math.max(0, start - CONTEXT);
    int to = Math.min(text.length(), end + CONTEXT);
    while (from < start && !canCut(text, from)) {
      from++;
    }
    while (to > end && !canCut(text, to)) {
      to--;
    }
    return new Found(
        occurrences,
        (from > 0 ? "…" : "") + oneLine(text, from, start),
        oneLine(text, start, end),
        oneLine(text, end, to) + (to < text.length() ? "…" : ""));
  }

  private static boolean canCut(String text, int at) {
    return (at == text.length() || !Character.isLowSurrogate(text.charAt(at)))
        && Words.isEdge(text, at);
  }

  private static String oneLine(String text, int from, int to) {
    return SPACE
        .matcher(text.substring(from, to))
        .replaceAll(space -> StringUtils.countMatches(space.group(), '\n') > 1 ? " ¶ " : " ");
  }
}
