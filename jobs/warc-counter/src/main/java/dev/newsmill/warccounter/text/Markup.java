package dev.newsmill.warccounter.text;

import static dev.newsmill.warccounter.archive.ByteSearch.STEP;
import static dev.newsmill.warccounter.archive.ByteSearch.equalTo;
import static dev.newsmill.warccounter.archive.ByteSearch.first;
import static dev.newsmill.warccounter.archive.ByteSearch.indexOf;
import static dev.newsmill.warccounter.archive.ByteSearch.unlike;
import static dev.newsmill.warccounter.archive.ByteSearch.word;

import dev.newsmill.warccounter.archive.ByteSearch;

/** Finds the ends of the parts of a page that hold no visible text (HTML, section 13.2.5). */
final class Markup {
  private static final long SPACES = 1L << ' ' | 1L << '\t' | 1L << '\n' | 1L << '\f' | 1L << '\r';

  private Markup() {}

  static boolean isSpace(byte b) {
    return (b & ~63) == 0 && (SPACES >>> b & 1) != 0;
  }

  static boolean isLetter(byte b) {
    return (char) ((b | 0x20) - 'a') < 26;
  }

  static boolean endsName(byte b) {
    return b == '>' || isSpace(b) || b == '/';
  }

  static int skipSpaces(byte[] page, int from, int to) {
    int i = from;
    while (i < to && isSpace(page[i])) {
      i++;
    }
    return i;
  }

  /** The same as {@link #skipSpaces}, but quicker for the indentation between tags. */
  static int skipIndentation(byte[] page, int from, int to) {
    int i = from;
    for (int spaces = Long.BYTES; spaces == Long.BYTES && i <= to - Long.BYTES; i += spaces) {
      long word = word(page, i);
      spaces =
          first(unlike(word, ' ') & unlike(word, '\n') & unlike(word, '\t') & unlike(word, '\r'));
    }
    return skipSpaces(page, i, to);
  }

  /** The first index of either byte, or {@code to}. */
  static int indexOfEither(byte[] page, int from, int to, int one, int other) {
    int i = from;
    for (; i <= to - STEP; i += STEP) {
      long word = word(page, i);
      long next = word(page, i + Long.BYTES);
      long found = ByteSearch.equalToEither(word, one, other);
      long foundNext = ByteSearch.equalToEither(next, one, other);
      if ((found | foundNext) != 0) {
        return i + first(found, foundNext);
      }
    }
    while (i < to && page[i] != one && page[i] != other) {
      i++;
    }
    return Math.min(i, to);
  }

  /** The index of the ">" that ends a comment whose content starts at {@code from}. */
  static int commentEnd(byte[] page, int from, int to) {
    int close = indexOf(page, from, to, '>');
    if (close == from || (close == from + 1 && page[from] == '-')) {
      return close;
    }
    for (; close < to; close = indexOf(page, close + 1, to, '>')) {
      int dashes = page[close - 1] == '!' ? close - 3 : close - 2;
      if (dashes >= from && page[dashes] == '-' && page[dashes + 1] == '-') {
        break;
      }
    }
    return close;
  }

  static int cdataEnd(byte[] page, int from, int to) {
    int i = indexOf(page, from, to, ']');
    while (i < to && !isAt(page, i, to, "]]>")) {
      i = indexOf(page, i + 1, to, ']');
    }
    return i;
  }

  /** The index of the end tag of an element that holds no tags, or {@code to}. */
  static int rawEnd(byte[] page, int from, int to, long name) {
    int i = indexOf(page, from, to, '<');
    while (i < to && !isEndTag(page, i, to, name)) {
      i = indexOf(page, i + 1, to, '<');
    }
    return i;
  }

  /** The same for a script, which inside "<!--" may write whole scripts of its own. */
  static int scriptEnd(byte[] page, int from, int to) {
    int i = nextEndTagOrComment(page, from, to);
    while (i < to && !isEndTag(page, i, to, Tags.SCRIPT.name())) {
      int next = isAt(page, i, to, "<!--") ? escapeEnd(page, i + 4, to) : i + 1;
      i = nextEndTagOrComment(page, next, to);
    }
    return i;
  }

  // Scripts are half of a page, and full of other "<". This may also stop early, which is harmless.
  private static int nextEndTagOrComment(byte[] page, int from, int to) {
    int i = from;
    for (; i < to - STEP; i += STEP) {
      long found = endTagsAndComments(page, i);
      long foundNext = endTagsAndComments(page, i + Long.BYTES);
      if ((found | foundNext) != 0) {
        return i + first(found, foundNext);
      }
    }
    return indexOf(page, i, to, '<');
  }

  /** Flags each "<" in a word that is followed by "/", "!" or one of a few others. */
  private static long endTagsAndComments(byte[] page, int at) {
    long second = (word(page, at + 1) | 0x0E0E0E0E0E0E0E0EL) ^ 0x2F2F2F2F2F2F2F2FL;
    return equalTo((word(page, at) ^ 0x3C3C3C3C3C3C3C3CL) | second, 0);
  }

  /** The index of the ">" of the "-->" that ends a script's escape, or of the script's end tag. */
  private static int escapeEnd(byte[] page, int from, int to) {
    boolean nested = false;
    int i = indexOfEither(page, from, to, '<', '>');
    for (; i < to; i = indexOfEither(page, i + 1, to, '<', '>')) {
      if (isEndTag(page, i, to, Tags.SCRIPT.name())) {
        if (!nested) {
          break;
        }
        nested = false;
      } else if (page[i] == '<') {
        nested |= isName(page, i + 1, to, Tags.SCRIPT.name());
      } else if (page[i - 1] == '-' && page[i - 2] == '-') {
        break;
      }
    }
    return i;
  }

  private static boolean isEndTag(byte[] page, int at, int to, long name) {
    return at + 1 < to && page[at] == '<' && page[at + 1] == '/' && isName(page, at + 2, to, name);
  }

  /** Whether a name of at most eight letters stands at an index, and ends there. */
  private static boolean isName(byte[] page, int at, int to, long name) {
    int i = at;
    for (long rest = name; rest != 0; rest >>>= 8) {
      if (i >= to || (page[i++] | 0x20) != (byte) rest) {
        return false;
      }
    }
    return i < to && endsName(page[i]);
  }

  static boolean isAt(byte[] page, int at, int to, String text) {
    for (int i = 0; i < text.length(); i++) {
      if (at + i >= to || page[at + i] != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
