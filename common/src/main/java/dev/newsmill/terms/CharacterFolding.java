package dev.newsmill.terms;

import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What each character means to the matcher: the symbol that it folds to, and its kind. */
final class CharacterFolding {
  /** White space, and in word matching a dash. A run of them is one space. */
  static final int SPACE = 1;

  /** A word by itself: punctuation, or a character of a script written without spaces. */
  static final int SINGLE = 2;

  static final int LETTER = 3;

  /** Korean sets its particles directly after a Latin word, which must still match. */
  static final int HANGUL = 4;

  static final int MARK = 5;
  static final int IGNORED = 6;
  static final int KIND_SHIFT = 24;
  static final int KIND_MASK = 7;

  /** Folds to several symbols, as ß does. */
  static final int EXPANDS = 1 << 28;

  /** May change when the text is brought into Unicode's composed form. */
  static final int UNSTABLE = 1 << 29;

  private static final Set<UnicodeScript> UNSPACED =
      EnumSet.of(
          UnicodeScript.HAN,
          UnicodeScript.HIRAGANA,
          UnicodeScript.KATAKANA,
          UnicodeScript.BOPOMOFO,
          UnicodeScript.THAI,
          UnicodeScript.LAO,
          UnicodeScript.KHMER,
          UnicodeScript.MYANMAR);

  private static final Map<Integer, int[]> EXPANSIONS = new ConcurrentHashMap<>();

  private final MatchMode match;

  /** Filled as characters are met. Threads may race here, as all write the same value. */
  private final int[] known = new int[Character.MAX_VALUE + 1];

  private static final CharacterFolding FOR_WORDS = new CharacterFolding(MatchMode.WORD);
  private static final CharacterFolding FOR_SUBSTRINGS = new CharacterFolding(MatchMode.SUBSTRING);

  private CharacterFolding(MatchMode match) {
    this.match = match;
  }

  static CharacterFolding of(MatchMode match) {
    return match == MatchMode.WORD ? FOR_WORDS : FOR_SUBSTRINGS;
  }

  /** The symbol, with the kind and the flags above it. */
  int entry(int codePoint) {
    if (codePoint >= known.length) {
      return describe(codePoint);
    }
    int entry = known[codePoint];
    if (entry == 0) {
      entry = describe(codePoint);
      known[codePoint] = entry;
    }
    return entry;
  }

  static int kindOf(int entry) {
    return entry >>> KIND_SHIFT & KIND_MASK;
  }

  /** The symbols of a character that {@link #EXPANDS}. */
  static int[] expanded(int codePoint) {
    return EXPANSIONS.computeIfAbsent(codePoint, CharacterFolding::folded);
  }

  /** The character without its case, width or curl. */
  private static int[] folded(int codePoint) {
    if (codePoint == '’' || codePoint == 'ʼ') {
      return new int[] {'\''};
    }
    int narrow = codePoint >= '！' && codePoint <= '～' ? codePoint - '！' + '!' : codePoint;
    String upper = Character.toString(Character.toLowerCase(narrow)).toUpperCase(Locale.ROOT);
    return upper.codePoints().map(Character::toLowerCase).toArray();
  }

  private int describe(int codePoint) {
    int[] symbols = folded(codePoint);
    int kind = kind(symbols[0]);
    boolean jamo = codePoint >= 0x1160 && codePoint <= 0x11FF;
    boolean unstable =
        (kind != IGNORED && isMark(symbols[0]))
            || jamo
            || !Normalizer.isNormalized(Character.toString(codePoint), Normalizer.Form.NFC);
    return (kind == SPACE ? ' ' : symbols[0])
        | kind << KIND_SHIFT
        | (symbols.length > 1 ? EXPANDS : 0)
        | (unstable ? UNSTABLE : 0);
  }

  private int kind(int c) {
    int type = Character.getType(c);
    boolean variationSelector = (c >= 0xFE00 && c <= 0xFE0F) || (c >= 0xE0100 && c <= 0xE01EF);
    if (type == Character.FORMAT || variationSelector) {
      return IGNORED;
    }
    boolean dash = type == Character.DASH_PUNCTUATION || c == '−' || c == '⁃';
    if (c <= ' ' || c == 0x85 || Character.isSpaceChar(c) || (dash && match == MatchMode.WORD)) {
      return SPACE;
    }
    if (isMark(c)) {
      return match == MatchMode.WORD ? MARK : SINGLE;
    }
    boolean number = type == Character.LETTER_NUMBER || type == Character.OTHER_NUMBER;
    return number || Character.isLetterOrDigit(c) ? wordKind(c) : SINGLE;
  }

  private static boolean isMark(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }

  private int wordKind(int c) {
    UnicodeScript script = UnicodeScript.of(c);
    // The kana blocks also hold letters of no script, such as the long-vowel sign.
    boolean kana = (c >= 0x3000 && c <= 0x30FF) || (c >= 0xFF66 && c <= 0xFF9F);
    if (match == MatchMode.SUBSTRING || kana || UNSPACED.contains(script)) {
      return SINGLE;
    }
    return script == UnicodeScript.HANGUL ? HANGUL : LETTER;
  }
}
