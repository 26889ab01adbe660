package dev.newsmill.warccounter.terms;

import dev.newsmill.warccounter.archive.Bytes;
import java.io.Serializable;

/** Keyword in context: a match, with the words before and after it. */
public record Snippet(String before, String match, String after) implements Serializable {
  private static final int SIDE_CHARACTERS = 90;
  private static final int SIDE_BYTES = 1024;
  private static final int MAX_WORD_LENGTH = 20;

  /** The snippet around the bytes {@code from} up to {@code to} of a text in UTF-8. */
  static Snippet of(Bytes text, int from, int to) {
    String before = tidy(text, Math.max(text.from, from - SIDE_BYTES), from).stripLeading();
    String after = tidy(text, to, Math.min(text.to, to + SIDE_BYTES)).stripTrailing();
    if (before.codePointCount(0, before.length()) > SIDE_CHARACTERS) {
      int cut = before.offsetByCodePoints(before.length(), -SIDE_CHARACTERS);
      int space = before.indexOf(' ', cut);
      before =
          "…" + before.substring(space >= 0 && space - cut <= MAX_WORD_LENGTH ? space + 1 : cut);
    }
    if (after.codePointCount(0, after.length()) > SIDE_CHARACTERS) {
      int cut = after.offsetByCodePoints(0, SIDE_CHARACTERS);
      int space = after.lastIndexOf(' ', cut);
      after = after.substring(0, cut - space <= MAX_WORD_LENGTH ? space : cut) + "…";
    }
    return new Snippet(before, tidy(text, from, Math.min(to, from + SIDE_BYTES)), after);
  }

  /** With single spaces, and without the characters that only one of the text engines drops. */
  private static String tidy(Bytes text, int from, int to) {
    char[] characters = new Bytes(text.array, from, to).toString().toCharArray();
    int length = 0;
    for (char character : characters) {
      char c = character < ' ' || character == '\u00a0' ? ' ' : character;
      boolean repeated = c == ' ' && length > 0 && characters[length - 1] == ' ';
      if (!repeated && c != '\u00ad' && c != '\u200b') {
        characters[length++] = c;
      }
    }
    return new String(characters, 0, length);
  }
}
