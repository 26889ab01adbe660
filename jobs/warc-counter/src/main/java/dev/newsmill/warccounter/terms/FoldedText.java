package dev.newsmill.warccounter.terms;

import static dev.newsmill.warccounter.terms.Characters.EXPANDS;
import static dev.newsmill.warccounter.terms.Characters.HANGUL;
import static dev.newsmill.warccounter.terms.Characters.IGNORED;
import static dev.newsmill.warccounter.terms.Characters.KIND_MASK;
import static dev.newsmill.warccounter.terms.Characters.KIND_SHIFT;
import static dev.newsmill.warccounter.terms.Characters.LETTER;
import static dev.newsmill.warccounter.terms.Characters.MARK;
import static dev.newsmill.warccounter.terms.Characters.SPACE;
import static dev.newsmill.warccounter.terms.Characters.UNSTABLE;

import dev.newsmill.warccounter.archive.Bytes;
import java.text.Normalizer;
import java.util.Arrays;

/**
 * A text as the matcher sees it: composed, without case or invisible characters, with single
 * spaces, and with its word boundaries known. It is filled anew for each text.
 */
final class FoldedText {
  static final int SYMBOL = (1 << 21) - 1;

  /** How many symbols may be read past the end. They match nothing. */
  static final int PADDING = 4;

  // What to do with a symbol, by its kind and the kind before it. A table, because branching on
  // every word's end is what makes a tokenizer slow.
  private static final int KEEP = 1;
  private static final int STARTS_WORD = 2;
  private static final int BOUNDARY = 1 << 30;
  private static final int[] ACTIONS = actions();
  private static final int MALFORMED = 0xFFFD;
  private static final int STEP_BYTES = 1 << 16;

  private final Characters characters;
  private final Match match;
  private final int[] ascii = new int[128];
  private Bytes source = Bytes.of("");
  private boolean composed;
  private int[] symbols = new int[PADDING];
  private int[] starts = new int[PADDING];
  private int length;
  private int words;
  private int lastKind;

  FoldedText(Match match) {
    this.match = match;
    characters = Characters.of(match);
    Arrays.setAll(ascii, characters::entry);
  }

  private static int[] actions() {
    int[] actions = new int[64];
    for (int before = 0; before <= KIND_MASK; before++) {
      for (int kind = 0; kind <= KIND_MASK; kind++) {
        boolean goesOn = kind == MARK || (kind == before && (kind == LETTER || kind == HANGUL));
        int space = before == SPACE ? 0 : KEEP | BOUNDARY;
        actions[8 * before + kind] =
            kind == SPACE ? space : goesOn ? KEEP : KEEP | BOUNDARY | STARTS_WORD;
      }
    }
    return actions;
  }

  void fold(Bytes utf8) {
    source = utf8;
    composed = false;
    if (!foldSource()) {
      source = Bytes.of(Normalizer.normalize(utf8.toString(), Normalizer.Form.NFC));
      composed = true;
      foldSource();
    }
    Arrays.fill(symbols, length, length + PADDING, BOUNDARY);
  }

  /** False if it met a character for which the source must be composed first. */
  private boolean foldSource() {
    restart();
    int i = source.from;
    while (i >= 0 && i < source.to) {
      i = append(i, Math.min(source.to, i + STEP_BYTES));
    }
    return i >= 0;
  }

  private void restart() {
    length = 0;
    words = 0;
    lastKind = SPACE;
  }

  /** Folds the characters that begin in a range; gives the index after them, or -1 as above. */
  private int append(int from, int to) {
    // Two bytes fold to three symbols at most.
    reserve(2 * (to - from) + 2 * PADDING);
    byte[] bytes = source.array;
    int i = from;
    while (i >= 0 && i < to) {
      i = bytes[i] >= 0 ? appendAscii(bytes, i, to) : appendOther(bytes, i);
    }
    return i;
  }

  private int appendAscii(byte[] bytes, int from, int to) {
    int[] out = symbols;
    int[] wordStarts = starts;
    int n = length;
    int w = words;
    int before = lastKind;
    int i = from;
    for (; i < to && bytes[i] >= 0; i++) {
      int entry = ascii[bytes[i]];
      int kind = entry >>> KIND_SHIFT;
      int action = ACTIONS[(8 * before + kind) & 63];
      out[n] = (entry & SYMBOL) | (action & BOUNDARY);
      wordStarts[w] = n;
      w += action >> 1 & 1;
      n += action & KEEP;
      before = kind;
    }
    length = n;
    words = w;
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
    int least = size == 2 ? 0x80 : size == 3 ? 0x800 : 0x10000;
    if (i < from + size || size > 4 || codePoint < least || codePoint > Character.MAX_CODE_POINT) {
      codePoint = MALFORMED;
    }
    int entry = characters.entry(codePoint);
    if ((entry & UNSTABLE) != 0 && !composed) {
      return -1;
    }
    if ((entry & EXPANDS) == 0) {
      appendEntry(entry);
    } else {
      for (int symbol : Characters.folded(codePoint)) {
        appendEntry(characters.entry(symbol));
      }
    }
    return i;
  }

  private void appendEntry(int entry) {
    int kind = entry >>> KIND_SHIFT & KIND_MASK;
    if (kind == IGNORED) {
      return;
    }
    int action = ACTIONS[8 * lastKind + kind];
    symbols[length] = (entry & SYMBOL) | (action & BOUNDARY);
    starts[words] = length;
    words += action >> 1 & 1;
    length += action & KEEP;
    lastKind = kind == MARK && lastKind != SPACE ? lastKind : kind;
  }

  private void reserve(int more) {
    if (length + more > symbols.length) {
      symbols = Arrays.copyOf(symbols, length + more + length / 2);
    }
    if (words + more > starts.length) {
      starts = Arrays.copyOf(starts, words + more + words / 2);
    }
  }

  /** The source, in which {@link #sourceIndex} points. */
  Bytes source() {
    return source;
  }

  /** Where the character that made a symbol begins. Slow: it folds the text again. */
  int sourceIndex(int symbol) {
    int wholeLength = length;
    int allWords = words;
    int[] keptSymbols = symbols;
    int[] keptStarts = starts;
    symbols = new int[0];
    starts = new int[0];
    restart();
    int index = source.from;
    for (int made = 0; index < source.to; length = 0, words = 0) {
      int next = append(index, index + 1);
      made += length;
      if (made > symbol) {
        break;
      }
      index = next;
    }
    symbols = keptSymbols;
    starts = keptStarts;
    length = wholeLength;
    words = allWords;
    return index;
  }

  Match match() {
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

  int wordStart(int word) {
    return starts[word];
  }
}
