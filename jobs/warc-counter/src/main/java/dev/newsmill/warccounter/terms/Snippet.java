package dev.newsmill.warccounter.terms;

import dev.newsmill.warccounter.archive.Bytes;
import java.io.Serializable;
import java.util.regex.Pattern;

/** A match between the words around it. */
public record Snippet(String before, String match, String after) implements Serializable {
  private static final int SIDE_CHARACTERS = 90;
  private static final int SIDE_BYTES = 4096;
  private static final Pattern SPACES = Pattern.compile("[\\x00-\\x20\\u00a0]+");
  private static final Pattern INVISIBLE = Pattern.compile("[\\u00ad\\u200b]");

  /** The snippet around the bytes {@code from} up to {@code to} of a text in UTF-8. */
  static Snippet of(Bytes text, int from, int to) {
    String before = tidy(text, Math.max(text.from, from - SIDE_BYTES), from).stripLeading();
    String after = tidy(text, to, Math.min(text.to, to + SIDE_BYTES)).stripTrailing();
    if (before.codePointCount(0, before.length()) > SIDE_CHARACTERS) {
      before = before.substring(before.offsetByCodePoints(before.length(), -SIDE_CHARACTERS));
      before = "…" + before.replaceFirst("^\\S{0,20} ", "");
    }
    if (after.codePointCount(0, after.length()) > SIDE_CHARACTERS) {
      after = after.substring(0, after.offsetByCodePoints(0, SIDE_CHARACTERS));
      after = after.replaceFirst(" \\S{0,20}$", "") + "…";
    }
    return new Snippet(before, tidy(text, from, Math.min(to, from + SIDE_BYTES)), after);
  }

  private static String tidy(Bytes text, int from, int to) {
    String visible = INVISIBLE.matcher(new Bytes(text.array, from, to).toString()).replaceAll("");
    return SPACES.matcher(visible).replaceAll(" ");
  }
}
