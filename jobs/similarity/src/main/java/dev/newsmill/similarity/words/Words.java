package dev.newsmill.similarity.words;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.IntArrayList;
import java.text.Normalizer;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/**
 * The words of shingles, as hashes: runs of letters and digits in any case, with nothing stemmed or
 * left out. In scripts without spaces, each character is a word.
 *
 * <p>It is a tokenizer of its own because near-duplicates are a matter of wording. The terms of
 * TF-IDF have no numbers and no stop words, and depend on the language that is detected, so two
 * market reports with different figures would be equal by them. The hashes are also a stored
 * format.
 */
public final class Words {
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
  private static final Set<Character.UnicodeScript> UNSPACED =
      Set.of(
          Character.UnicodeScript.HAN,
          Character.UnicodeScript.HIRAGANA,
          Character.UnicodeScript.KATAKANA,
          Character.UnicodeScript.THAI,
          Character.UnicodeScript.LAO,
          Character.UnicodeScript.KHMER,
          Character.UnicodeScript.MYANMAR);
  private static final int ASCII = 0x80;
  private static final int FIRST_UNSPACED = 0xE00;
  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  /** Each ASCII letter and digit in lower case; 0 for the rest. */
  private static final int[] FOLDED =
      IntStream.range(0, ASCII).map(c -> Character.isLetterOrDigit(c) ? fold(c) : 0).toArray();

  private Words() {}

  /** Adds the hash of each word. */
  public static void hash(String written, IntArrayList hashes) {
    String text = written;
    char[] chars = text.toCharArray();
    if (!isAscii(chars)) {
      text = plain(written);
      chars = text.toCharArray();
    }
    long hash = 0;
    for (int at = 0; at < chars.length; at++) {
      int c = chars[at];
      if (c < ASCII && c != '\'') {
        if (FOLDED[c] == 0 && hash != 0) {
          hashes.add((int) BitMixer.mix64(hash));
        }
        hash = FOLDED[c] == 0 ? 0 : (hash + FOLDED[c]) * MULTIPLIER;
        continue;
      }
      c = text.codePointAt(at);
      boolean joins = joins(text, at);
      if (hash != 0 && !joins) {
        hashes.add((int) BitMixer.mix64(hash));
      }
      hash = joins ? (hash + fold(c)) * MULTIPLIER : 0;
      if (!joins && isUnspaced(c)) {
        hashes.add((int) BitMixer.mix64(c));
      }
      at += Character.charCount(c) - 1;
    }
    if (hash != 0) {
      hashes.add((int) BitMixer.mix64(hash));
    }
  }

  /** The text without what typesetting did to it: ligatures, soft hyphens, curly quotes. */
  private static String plain(String text) {
    String visible = INVISIBLE.matcher(text).replaceAll("");
    return StringUtils.replaceChars(
        Normalizer.normalize(visible, Normalizer.Form.NFKC), "’‘“”\u2010", "''\"\"-");
  }

  private static boolean isAscii(char[] text) {
    int all = 0;
    for (char c : text) {
      all |= c;
    }
    return all < ASCII;
  }

  /** Whether no word runs across this place of a text. */
  static boolean isEdge(String text, int at) {
    return at == 0
        || at == text.length()
        || !joins(text, text.offsetByCodePoints(at, -1))
        || !joins(text, at);
  }

  private static boolean joins(String text, int at) {
    int c = text.codePointAt(at);
    if (c == '\'') {
      // "won't" is not "won", but "Britain's" and "l'Europe" hold Britain and Europe.
      return text.regionMatches(true, at - 1, "n't", 0, 3)
          && (at + 2 == text.length() || !Character.isLetter(text.codePointAt(at + 2)));
    }
    int type = Character.getType(c);
    boolean mark = type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    return (mark || Character.isLetterOrDigit(c)) && !isUnspaced(c);
  }

  private static boolean isUnspaced(int c) {
    return c >= FIRST_UNSPACED && UNSPACED.contains(Character.UnicodeScript.of(c));
  }

  private static int fold(int c) {
    return Character.toLowerCase(Character.toUpperCase(c));
  }
}
