package dev.newsmill.warccounter.text;

import static dev.newsmill.warccounter.archive.ByteSearch.equalTo;
import static dev.newsmill.warccounter.archive.ByteSearch.first;
import static dev.newsmill.warccounter.archive.ByteSearch.indexOf;
import static dev.newsmill.warccounter.archive.ByteSearch.word;

import dev.newsmill.warccounter.archive.Bytes;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attributes;

/** Reads one tag at a time: its name, and where its attributes end. It does not keep them. */
final class TagReader {
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private byte[] page = new byte[0];
  private int to;
  private int start;
  private int nameEnd;
  private int close;
  private int unquotedEnd;
  private long name;

  void begin(Bytes html) {
    page = html.array;
    to = html.to;
  }

  /** Reads the tag whose name is at an index, and gives the index of its ">" or the page's end. */
  int read(int nameStart) {
    start = nameStart;
    nameEnd = readName(nameStart);
    close = nameEnd == to || page[nameEnd] == '>' ? nameEnd : findClose(nameEnd);
    return close;
  }

  Tag tag() {
    return Tags.of(name);
  }

  boolean closesItself() {
    if (page[close - 1] != '/') {
      return false;
    }
    // The slash may be the end of a value with no quotes.
    unquotedEnd = -1;
    return skipAttributes(nameEnd) != unquotedEnd;
  }

  int sourceStart() {
    return start - 1;
  }

  int sourceEnd() {
    return close + 1;
  }

  Bytes source(int from, int end) {
    return new Bytes(page, from, end);
  }

  /** The attributes of a start tag. Seldom needed, so Jsoup may take its time. */
  Attributes attributes(int from, int end) {
    return Jsoup.parse(source(from, end).toString()).body().child(0).attributes();
  }

  private int readName(int from) {
    if (from + Long.BYTES <= to) {
      long word = word(page, from);
      long notPrintable = ((word - 0x21 * ONES) | word) & HIGH_BITS;
      int length = first(notPrintable | equalTo(word, '>') | equalTo(word, '/'));
      if (length < Long.BYTES && Markup.endsName(page[from + length])) {
        long bare = word & ~(-1L << (8 * length));
        long capitals = (bare + (0x80 - 'A') * ONES) & ~(bare + (0x7F - 'Z') * ONES) & HIGH_BITS;
        name = bare | capitals >>> 2;
        return from + length;
      }
    }
    int end = from;
    for (; end < to && !Markup.endsName(page[end]); end++) {
      UnsupportedMarkup.when(page[end] < ' ', "a tag name beyond ASCII");
    }
    name = Tag.name(page, from, end);
    return end;
  }

  // One search serves most tags: a ">" is in no value if the last quote before it opens none.
  private int findClose(int from) {
    int found = Markup.indexOfEither(page, from, to, '>', '\'');
    if (found == to || page[found] != '>') {
      return skipAttributes(from);
    }
    int quote = found - 1;
    while (quote > from && page[quote] != '"') {
      quote--;
    }
    int before = quote - 1;
    while (before > from && page[before] <= ' ') {
      before--;
    }
    return page[before] == '=' ? skipAttributes(from) : found;
  }

  // Only a quoted value can hide a ">", and only an "=" after a name can start one.
  private int skipAttributes(int from) {
    int attributeStart = from;
    int i = from;
    while (true) {
      i = Markup.indexOfEither(page, i, to, '=', '>');
      if (i == to || page[i] == '>') {
        return i;
      }
      boolean usual = i > attributeStart && page[i - 1] > '/' && i + 1 < to && page[i + 1] == '"';
      if (usual) {
        i = Math.min(to, indexOf(page, i + 2, to, '"') + 1);
        attributeStart = i;
      } else if (followsName(i++, attributeStart)) {
        i = skipValue(i);
        attributeStart = i;
      }
    }
  }

  private boolean followsName(int equals, int attributeStart) {
    int i = equals - 1;
    while (i >= attributeStart && Markup.isSpace(page[i])) {
      i--;
    }
    return i >= attributeStart && page[i] != '/';
  }

  private int skipValue(int from) {
    int i = Markup.skipSpaces(page, from, to);
    if (i < to && (page[i] == '"' || page[i] == '\'')) {
      return Math.min(to, indexOf(page, i + 1, to, page[i]) + 1);
    }
    while (i < to && page[i] != '>' && !Markup.isSpace(page[i])) {
      i++;
    }
    unquotedEnd = i;
    return i;
  }
}
