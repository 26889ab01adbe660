package dev.newsmill.terms;

import static dev.newsmill.terms.CharacterFolding.EXPANDS;
import static dev.newsmill.terms.CharacterFolding.HANGUL;
import static dev.newsmill.terms.CharacterFolding.IGNORED;
import static dev.newsmill.terms.CharacterFolding.KIND_MASK;
import static dev.newsmill.terms.CharacterFolding.KIND_SHIFT;
import static dev.newsmill.terms.CharacterFolding.LETTER;
import static dev.newsmill.terms.CharacterFolding.MARK;
import static dev.newsmill.terms.CharacterFolding.SPACE;
import static dev.newsmill.terms.CharacterFolding.UNSTABLE;

import java.text.Normalizer;
import java.util.Arrays;

/**
 * A text as the matcher sees it: composed, without case or invisible characters, and with its word
 * boundaries known. It is filled anew for each text.
 */
final class FoldedText {
  static final int SYMBOL = (1 << 21) - 1;

  /** Past the end are symbols that match nothing, so that no reader needs to look out for it. */
  private static final int PADDING = 8;

  private static final int STARTS_WORD = 1 << 31;
  private static final int BOUNDARY = 1 << 30;

  /** The flags of a symbol, by the kind before it and its own. Branches here would be slow. */
  private static final int[] FLAGS = flags();

  static final int MALFORMED = 0xFFFD;
  private static final int STEP_BYTES = 1 << 16;

  private final CharacterFolding characters;
  private final MatchMode match;
  private final int[] ascii = new int[128];
  private Utf8Slice source = Utf8Slice.of("");
  private boolean composed;
  private int[] symbols = new int[PADDING];
  private int length;
  private int[] wordStarts = new int[PADDING];
  private int words;
  private int lastKind;

  FoldedText(MatchMode match) {
    this.match = match;
    characters = CharacterFolding.of(match);
    Arrays.setAll(ascii, characters::entry);
  }

  private static int[] flags() {
    int[] flags = new int[64];
    for (int before = 0; before <= KIND_MASK; before++) {
      for (int kind = 0; kind <= KIND_MASK; kind++) {
        boolean goesOn = kind == MARK || (kind == before && (kind == LETTER || kind == HANGUL));
        flags[8 * before + kind] = goesOn ? 0 : kind == SPACE ? BOUNDARY : BOUNDARY | STARTS_WORD;
      }
    }
    return flags;
  }

  void fold(Utf8Slice utf8) {
    source = utf8;
    composed = false;
    if (!foldSource()) {
      source = Utf8Slice.of(Normalizer.normalize(utf8.toString(), Normalizer.Form.NFC));
      composed = true;
      foldSource();
    }
    Arrays.fill(symbols, length, length + PADDING, BOUNDARY);
  }

  /** False if it met a character for which the source must be composed first. */
  private boolean foldSource() {
    rewind();
    int i = source.from;
    while (i >= 0 && i < source.to) {
      i = append(i, Math.min(source.to, i + STEP_BYTES));
    }
    return i >= 0;
  }

  private void rewind() {
    length = 0;
    words = 0;
    lastKind = SPACE;
  }

  /** Folds the characters that begin in a range; gives the index after them, or -1 as above. */
  private int append(int from, int to) {
    // Two bytes fold to three symbols at most.
    int needed = length + 2 * (to - from + 1) + PADDING;
    if (needed > symbols.length) {
      symbols = Arrays.copyOf(symbols, needed + length / 2);
      wordStarts = Arrays.copyOf(wordStarts, symbols.length);
    }
    byte[] bytes = source.array;
    int i = from;
    while (i >= 0 && i < to) {
      i = bytes[i] >= 0 ? appendAscii(bytes, i, to) : appendOther(bytes, i);
    }
    return i;
  }

  // Runs of spaces stay as they are: collapsing them here makes the loop twice as slow.
  private int appendAscii(byte[] bytes, int from, int to) {
    int[] out = symbols;
    int[] entries = ascii;
    int[] starts = wordStarts;
    int found = words;
    int shift = length - from;
    int before = lastKind;
    int i = from;
    for (; i < to && bytes[i] >= 0; i++) {
      int entry = entries[bytes[i]];
      int kind = entry >>> KIND_SHIFT;
      int symbol = entry | FLAGS[(8 * before + kind) & 63];
      out[i + shift] = symbol;
      starts[found] = i + shift;
      found += symbol >>> 31;
      before = kind;
    }
    length = i + shift;
    words = found;
    lastKind = before;
    return i;
  }

  private int appendOther(byte[] bytes, int from) {
    int lead = bytes[from];
    int size = Integer.numberOfLeadingZeros(~lead << 24);
    int codePoint = lead & (0x7F >> size);
    int i = from + 1;
    for (; i < from + size && i < source.to && (bytes[i] & 0xC0) == 0x80; i++) {
      codePoint = codePoint << 6 | (bytes[i] & 0x3F);
    }
    int min = size == 2 ? 0x80 : size == 3 ? 0x800 : 0x10000;
    if (i < from + size || size > 4 || codePoint < min || codePoint > Character.MAX_CODE_POINT) {
      codePoint = MALFORMED;
    }
    if (codePoint == TermScanner.OPTIONAL_BOUNDARY) {
      lastKind = CharacterFolding.SINGLE;
      return i;
    }
    int entry = characters.entry(codePoint);
    if ((entry & UNSTABLE) != 0 && !composed) {
      return -1;
    }
    if ((entry & EXPANDS) == 0) {
      appendEntry(entry);
    } else {
      for (int symbol : CharacterFolding.expanded(codePoint)) {
        appendEntry(characters.entry(symbol));
      }
    }
    return i;
  }

  private void appendEntry(int entry) {
    int kind = CharacterFolding.kindOf(entry);
    if (kind != IGNORED) {
      int symbol = entry | FLAGS[8 * lastKind + kind];
      if (symbol < 0) {
        wordStarts[words++] = length;
      }
      symbols[length++] = symbol;
      lastKind = kind == MARK && lastKind != SPACE ? lastKind : kind;
    }
  }

  /** The source, in which {@link #sourceIndexes} points. */
  Utf8Slice source() {
    return source;
  }

  /** Where the characters that made some symbols begin. It folds the text again, up to there. */
  int[] sourceIndexes(int... ascendingSymbols) {
    int wholeLength = length;
    int allWords = words;
    rewind();
    int[] indexes = new int[ascendingSymbols.length];
    int index = source.from;
    for (int i = 0; i < indexes.length; i++) {
      index = advanceTo(ascendingSymbols[i], index);
      indexes[i] = index;
    }
    length = wholeLength;
    words = allWords;
    return indexes;
  }

  private int advanceTo(int symbol, int from) {
    int index = from;
    while (index < source.to) {
      int lengthBefore = length;
      int wordsBefore = words;
      int kindBefore = lastKind;
      // A step too short to pass the symbol, and then one character at a time.
      int next = append(index, Math.min(source.to, index + Math.max(1, (symbol - length) / 2 - 2)));
      if (length > symbol) {
        length = lengthBefore;
        words = wordsBefore;
        lastKind = kindBefore;
        break;
      }
      index = next;
    }
    return index;
  }

  MatchMode match() {
    return match;
  }

  int length() {
    return length;
  }

  int symbol(int index) {
    return symbols[index] & SYMBOL;
  }

  boolean hasBoundaryBefore(int index) {
    return (symbols[index] & BOUNDARY) != 0;
  }

  int words() {
    return words;
  }

  int startOfWord(int word) {
    return wordStarts[word];
  }

  /** The index after a symbol, or after the whole run if it is a space. */
  int after(int index) {
    int next = index + 1;
    while (symbol(index) == ' ' && symbol(next) == ' ') {
      next++;
    }
    return next;
  }
}
