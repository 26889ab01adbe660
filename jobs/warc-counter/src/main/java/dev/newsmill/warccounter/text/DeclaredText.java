package dev.newsmill.warccounter.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.warccounter.archive.ByteSearch;
import dev.newsmill.warccounter.archive.Bytes;
import java.nio.ByteBuffer;

/** The text of a page's meta tags and JSON-LD, where an article's title and summary often stand. */
final class DeclaredText {
  private static final int HEX_DIGITS = 4;

  private final TextBuffer text = new TextBuffer(false);
  private byte[] unescaped = new byte[0];

  void begin(int pageBytes) {
    text.reserveFor(pageBytes);
    text.clear();
  }

  Bytes text() {
    return text.from(0);
  }

  void add(byte[] page, int from, int to) {
    if (from < to) {
      text.append(page, from, to, true);
      text.space();
    }
  }

  /** Whether a script's start tag gives it the type of JSON-LD. */
  static boolean isLinkedData(byte[] page, int from, int to) {
    int plus = ByteSearch.indexOf(page, from, to, '+');
    while (plus + 1 < to && (page[plus + 1] | 0x20) != 'j') {
      plus = ByteSearch.indexOf(page, plus + 1, to, '+');
    }
    return plus + 1 < to;
  }

  void addJson(byte[] page, int from, int to) {
    if (unescaped.length < to - from) {
      unescaped = new byte[to - from];
    }
    ByteBuffer out = ByteBuffer.wrap(unescaped);
    int i = from;
    while (i < to) {
      int backslash = ByteSearch.indexOf(page, i, to, '\\');
      out.put(page, i, backslash - i);
      i = backslash + 1 < to ? unescape(page, backslash, to, out) : to;
    }
    add(unescaped, 0, out.position());
  }

  /** Writes what the escape at an index stands for, and gives the index after it. */
  private static int unescape(byte[] page, int at, int to, ByteBuffer out) {
    int codePoint = codeUnit(page, at, to);
    if (codePoint < 0) {
      byte escaped = page[at + 1];
      out.put("bfnrt".indexOf(escaped) < 0 ? escaped : (byte) ' ');
      return at + 2;
    }
    int end = at + 2 + HEX_DIGITS;
    int low = Character.isHighSurrogate((char) codePoint) ? codeUnit(page, end, to) : -1;
    if (low >= 0 && Character.isLowSurrogate((char) low)) {
      codePoint = Character.toCodePoint((char) codePoint, (char) low);
      end += 2 + HEX_DIGITS;
    }
    out.put(Character.toString(Math.max(codePoint, ' ')).getBytes(UTF_8));
    return end;
  }

  /** The value of an escape with four hexadecimal digits, or -1 if none is at the index. */
  private static int codeUnit(byte[] page, int at, int to) {
    if (at + 2 + HEX_DIGITS > to || page[at] != '\\' || page[at + 1] != 'u') {
      return -1;
    }
    int value = 0;
    for (int i = at + 2; i < at + 2 + HEX_DIGITS; i++) {
      value = value << 4 | Character.digit(page[i], 16);
    }
    return Math.max(value, -1);
  }
}
