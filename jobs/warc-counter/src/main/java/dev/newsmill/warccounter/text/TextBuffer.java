package dev.newsmill.warccounter.text;

import static dev.newsmill.warccounter.archive.ByteSearch.first;
import static dev.newsmill.warccounter.archive.ByteSearch.word;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.terms.TermScanner;
import dev.newsmill.warccounter.archive.ByteSearch;
import dev.newsmill.warccounter.archive.Bytes;
import java.util.Arrays;

/** The visible text so far, in UTF-8. Runs of white space are not always collapsed. */
final class TextBuffer {
  private static final byte[] JOIN = String.valueOf(TermScanner.OPTIONAL_BOUNDARY).getBytes(UTF_8);

  private final boolean marksJoins;
  private final CharacterReference reference = new CharacterReference();
  private byte[] text = new byte[0];
  private int length;

  /** With {@code marksJoins}, an optional boundary stands where only a tag parts two texts. */
  TextBuffer(boolean marksJoins) {
    this.marksJoins = marksJoins;
  }

  /** Makes room for all that a page can give: no byte of it gives more than two. */
  void reserveFor(int pageBytes) {
    int needed = 2 * pageBytes + 64;
    if (text.length < needed) {
      text = new byte[needed];
    }
  }

  void clear() {
    text[0] = ' ';
    length = 1;
  }

  int length() {
    return length;
  }

  Bytes from(int start) {
    return new Bytes(text, start, length);
  }

  void space() {
    text[length] = ' ';
    length += text[length - 1] == ' ' ? 0 : 1;
  }

  /** Appends a stretch of the page, decoding its character references if asked to. */
  void append(byte[] page, int from, int to, boolean decode) {
    if (marksJoins && text[length - 1] != ' ' && !Markup.isSpace(page[from])) {
      append(JOIN);
    }
    int start = length;
    int i = copyPlain(page, from, to);
    while (i < to) {
      UnsupportedMarkup.when(page[i] == 0, "a NUL in the text");
      if (decode) {
        i = reference.decode(page, i, to);
        append(reference.meaning());
      } else {
        text[length++] = page[i++];
      }
      i = copyPlain(page, i, to);
    }
    // Two halves of a character that a tag stood between must stay malformed.
    if ((page[from] & 0xC0) == 0x80) {
      text[start] = (byte) 0xFF;
    }
  }

  /** Copies up to the next ampersand or NUL, and gives its index. */
  private int copyPlain(byte[] page, int from, int to) {
    byte[] out = text;
    int shift = length - from;
    int i = from;
    // Whole words, even past the stretch's end: what is copied too much is overwritten later.
    while (i < to && i <= page.length - Long.BYTES) {
      long word = word(page, i);
      ByteSearch.putWord(out, i + shift, word);
      long stops = ByteSearch.equalToEither(word, '&', 0);
      if (stops != 0) {
        i += first(stops);
        break;
      }
      i += Long.BYTES;
    }
    for (; i < to && page[i] != '&' && page[i] != 0; i++) {
      out[i + shift] = page[i];
    }
    i = Math.min(i, to);
    length = i + shift;
    return i;
  }

  void append(byte[] bytes) {
    System.arraycopy(bytes, 0, text, length, bytes.length);
    length += bytes.length;
  }

  /** Removes and gives the text from an index on. */
  byte[] cut(int start) {
    byte[] tail = Arrays.copyOfRange(text, start, length);
    length = start;
    return tail;
  }

  /** Where white space matters to the tree, a reference to it would count as such. */
  void refuseEscapedSpace(byte[] page, int index, int to) {
    if (index < to && page[index] == '&') {
      reference.decode(page, index, to);
      UnsupportedMarkup.when(Markup.isSpace(reference.meaning()[0]), "escaped white space");
    }
  }
}
