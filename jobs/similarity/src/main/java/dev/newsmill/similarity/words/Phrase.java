package dev.newsmill.similarity.words;

import dev.newsmill.Internal;
import dev.newsmill.terms.PhraseFinder;
import java.io.Serializable;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * The phrase of {@code --query}. It matches as a term of warc-counter does, by {@link
 * PhraseFinder}, but commas and brackets are plain text. A last word with a *, or in Korean, may
 * have any ending.
 */
public final class Phrase implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int SNIPPET_CHARACTERS = 90;
  private static final Pattern SPACE = Pattern.compile("(?U)\\s+");
  private static final Pattern ENDS_IN_HANGUL = Pattern.compile("\\p{IsHangul}$");
  private static final Pattern QUOTED = Pattern.compile("^[\"“]([^\"“”]*)[\"”]$");

  /** How often a text has the phrase, and the first place with the words around it. */
  public record Found(int occurrences, String before, String match, String after)
      implements Serializable {}

  private final String words;
  private final boolean anyEnding;

  private Phrase(String words, boolean anyEnding) {
    this.words = words;
    this.anyEnding = anyEnding;
  }

  /** Empty if there is no word in it. */
  public static Optional<Phrase> of(String typed) {
    String unquoted = QUOTED.matcher(typed.strip()).replaceFirst("$1").strip();
    String starless = StringUtils.stripEnd(unquoted, "*");
    String words = Normalizer.normalize(starless, Normalizer.Form.NFC).strip();
    // Korean joins its particles to the word before them.
    boolean anyEnding =
        (starless.length() < unquoted.length() && starless.equals(starless.stripTrailing()))
            || ENDS_IN_HANGUL.matcher(words).find();
    return words.codePoints().anyMatch(Character::isLetterOrDigit)
        ? Optional.of(new Phrase(words, anyEnding))
        : Optional.empty();
  }

  /**
   * A run of word hashes that every text with the phrase has. It is empty, and so rules none out.
   *
   * @deprecated The matcher folds words in other ways than their hashes do. Use {@link #findIn}.
   */
  @Deprecated
  public int[] wholeWords() {
    return new int[0];
  }

  public Optional<Found> findIn(String written) {
    return searcher().find(written, "");
  }

  /** {@link #findIn} for many articles, in one thread. */
  @Internal
  public interface Searcher {
    /** The text begins with the title. A phrase that runs from there into the rest is no match. */
    Optional<Found> find(String text, String title);
  }

  @Internal
  public Searcher searcher() {
    PhraseFinder finder = anyEnding ? PhraseFinder.withAnyEnding(words) : new PhraseFinder(words);
    return (text, title) -> {
      List<PhraseFinder.Occurrence> all = finder.find(text);
      int end = all.isEmpty() ? 0 : Normalizer.normalize(title, Normalizer.Form.NFC).length();
      List<PhraseFinder.Occurrence> whole =
          all.stream().filter(it -> it.start() >= end || it.end() <= end).toList();
      return whole.stream()
          .findFirst()
          .map(it -> found(whole.size(), it.text(), it.start(), it.end()));
    };
  }

  private static Found found(int occurrences, String text, int start, int end) {
    int from = Math.max(0, start - SNIPPET_CHARACTERS);
    int to = Math.min(text.length(), end + SNIPPET_CHARACTERS);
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
