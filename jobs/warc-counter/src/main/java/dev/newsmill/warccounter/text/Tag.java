package dev.newsmill.warccounter.text;

import static java.nio.charset.StandardCharsets.US_ASCII;

/**
 * What the scanner knows about a tag name. A name is a {@code long}: its lower-case bytes, or a
 * hash of them if there are more than eight.
 */
record Tag(long name, TagRule rule, int flags) {
  /** Jsoup sets its text apart from its neighbours'. */
  static final int BLOCK = 1;

  /** Jsoup does so if it has text, or if something follows it. */
  static final int CONTROL = 1 << 1;

  static final int VOID = 1 << 2;

  /** Holds unparsed data that is not shown. */
  static final int RAW = 1 << 3;

  /** Holds text with no tags. */
  static final int TEXT_ONLY = 1 << 4;

  // The categories of the HTML standard, section 13.2.4.2.
  static final int SPECIAL = 1 << 5;
  static final int SCOPE = 1 << 6;
  static final int LIST_SCOPE = 1 << 7;
  static final int BUTTON_SCOPE = 1 << 8;
  static final int TABLE_SCOPE = 1 << 9;
  static final int IMPLIED_END = 1 << 10;
  static final int HEADING = 1 << 11;
  static final int TABLE_SECTION = 1 << 12;

  /** Can hold only table parts: anything else is put before the table. */
  static final int TABLE_FRAME = 1 << 13;

  static final int TABLE_PART = 1 << 14;
  static final int BELONGS_IN_HEAD = 1 << 15;
  static final int ENDS_FOREIGN = 1 << 16;
  static final int DROPS_FIRST_NEWLINE = 1 << 17;

  // Of SVG and MathML elements.
  static final int FOREIGN = 1 << 18;
  static final int MATH = 1 << 19;
  static final int HOLDS_HTML = 1 << 20;

  /** A ruby element, or a reading in one. */
  static final int ANNOTATION = 1 << 21;

  /** Bits from here on are free for {@link OpenElements}. */
  static final int FIRST_FREE = 1 << 22;

  /** Set in a foreign element's name, which then equals no HTML name. */
  static final long FOREIGN_NAME = Long.MIN_VALUE;

  boolean is(Tag other) {
    return name == other.name;
  }

  boolean has(int someFlag) {
    return (flags & someFlag) != 0;
  }

  static long name(String text) {
    return name(text.getBytes(US_ASCII), 0, text.length());
  }

  static long name(byte[] ascii, int from, int to) {
    long name = 0;
    for (int i = to - 1; i >= from; i--) {
      int lower = ascii[i] >= 'A' && ascii[i] <= 'Z' ? ascii[i] | 0x20 : ascii[i];
      name =
          to - from <= Long.BYTES
              ? name << 8 | lower
              : Long.rotateLeft(name + lower, 27) * 0x9E3779B97F4A7C15L;
    }
    // No short name has the top bit of a byte set.
    return to - from <= Long.BYTES ? name : (name << 8 | name >>> 56 | 0x80) & ~FOREIGN_NAME;
  }
}
