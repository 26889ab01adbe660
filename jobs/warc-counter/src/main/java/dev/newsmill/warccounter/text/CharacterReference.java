package dev.newsmill.warccounter.text;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import org.jsoup.nodes.Entities;

/** Decodes one reference such as &amp;eacute; at a time, and remembers the recent ones. */
final class CharacterReference {
  private static final int MAX_LENGTH = 200;
  private static final byte[] AMPERSAND = {'&'};
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private final long[] recentSpellings = new long[256];
  private final byte[][] recentMeanings = new byte[256][];
  private byte[] meaning = AMPERSAND;

  /** What the last reference stands for, in UTF-8. */
  byte[] meaning() {
    return meaning;
  }

  /** Decodes what follows the ampersand at an index, and gives the index after it. */
  int decode(byte[] page, int ampersand, int to) {
    int from = ampersand + 1;
    long spelling = 0;
    int end = from;
    while (end < to && end < from + Long.BYTES && page[end] != ';') {
      spelling = spelling << 8 | (page[end++] & 0xFF);
    }
    boolean closed = end < to && page[end] == ';' && end > from && page[from] != 0;
    int slot = (int) ((spelling * 0x9E3779B97F4A7C15L) >>> 56);
    if (closed && recentSpellings[slot] == spelling) {
      meaning = recentMeanings[slot];
      return end + 1;
    }
    meaning = AMPERSAND;
    int after = from < to && page[from] == '#' ? numeric(page, from, to) : named(page, from, to);
    if (closed && after == end + 1) {
      recentSpellings[slot] = spelling;
      recentMeanings[slot] = meaning;
    }
    return after;
  }

  private int numeric(byte[] page, int hash, int to) {
    boolean hex = hash + 1 < to && (page[hash + 1] | 0x20) == 'x';
    int radix = hex ? 16 : 10;
    int digits = hash + (hex ? 2 : 1);
    int value = 0;
    int end = digits;
    for (; end < to && Character.digit(page[end], radix) >= 0; end++) {
      value =
          Math.min(value * radix + Character.digit(page[end], radix), Character.MAX_CODE_POINT + 1);
    }
    if (end == digits) {
      return hash;
    }
    UnsupportedMarkup.when(end - hash > MAX_LENGTH, "a very long reference");
    UnsupportedMarkup.when(
        value >= Character.MIN_SURROGATE && value <= Character.MAX_SURROGATE, "half a character");
    meaning = character(value).getBytes(UTF_8);
    return afterSemicolon(page, end, to);
  }

  private static String character(int value) {
    if (value >= 0x80 && value < 0xA0) {
      String meant = new String(new byte[] {(byte) value}, WINDOWS_1252);
      return meant.equals("\uFFFD") ? Character.toString(value) : meant;
    }
    return value == 0 || value > Character.MAX_CODE_POINT ? "\uFFFD" : Character.toString(value);
  }

  private int named(byte[] page, int from, int to) {
    int end = from;
    while (end < to && Markup.isLetter(page[end])) {
      end++;
    }
    while (end < to && page[end] >= '0' && page[end] <= '9') {
      end++;
    }
    UnsupportedMarkup.when(end - from > MAX_LENGTH, "a very long reference");
    String name = new String(page, from, end - from, US_ASCII);
    boolean closed = end < to && page[end] == ';';
    // The oldest names, such as &copy, need no semicolon and may run into the next word.
    String known = closed && Entities.isNamedEntity(name) ? name : Entities.findPrefix(name);
    if (known.isEmpty()) {
      return from;
    }
    meaning = Entities.getByName(known).getBytes(UTF_8);
    return afterSemicolon(page, from + known.length(), to);
  }

  private static int afterSemicolon(byte[] page, int index, int to) {
    return index < to && page[index] == ';' ? index + 1 : index;
  }
}
