package dev.newsmill.similarity.boilerplate;

import com.carrotsearch.hppc.BitMixer;
import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import java.util.BitSet;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A text cut into sentences, each with a hash that ignores case, spaces and punctuation. In a text
 * that ends with a notice, it also ignores digits, which may count the free articles that are left.
 */
final class Sentences {
  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;
  private static final int TAIL_CHARACTERS = 400;
  private static final int FIRST_CJK = 0x3040;
  private static final int LETTERS_IN_A_CJK_CHARACTER = 3;
  private static final int[] FOLDED = IntStream.range(0, 0x80).map(Sentences::fold).toArray();

  private final String text;
  private final IntArrayList ends = new IntArrayList();
  private final IntArrayList lengths = new IntArrayList();
  private final LongArrayList hashes = new LongArrayList();

  Sentences(String text) {
    this.text = text;
    BitSet noticeStarts = noticeStarts(text);
    boolean hasNotice = !noticeStarts.isEmpty();
    long hash = 0;
    int letters = 0;
    char[] chars = text.toCharArray();
    for (int at = 0; at < chars.length; at++) {
      char c = chars[at];
      int letter = c < FOLDED.length ? FOLDED[c] : fold(c);
      if (letter != 0 && !(hasNotice && Character.isDigit(c))) {
        hash = (hash + letter) * MULTIPLIER;
        letters += c < FIRST_CJK ? 1 : LETTERS_IN_A_CJK_CHARACTER;
      }
      if (at + 1 == chars.length
          || (letter == 0
              && letters > 0
              && (c == ' ' ? hasNotice && noticeStarts.get(at + 1) : endsSentence(text, at)))) {
        ends.add(at + 1);
        lengths.add(letters);
        hashes.add(BitMixer.mix64(hash));
        hash = 0;
        letters = 0;
      }
    }
  }

  /** A teaser may break off with no full stop. The notice then begins with a capital. */
  private static BitSet noticeStarts(String text) {
    BitSet starts = new BitSet(0);
    for (int place :
        NoticeWords.placesIn(text, Math.max(0, text.length() - TAIL_CHARACTERS)).toArray()) {
      int at = place;
      while (at > 0 && !Character.isUpperCase(text.charAt(at))) {
        at--;
      }
      starts.set(at);
    }
    return starts;
  }

  /** A letter or digit in lower case, and else 0. */
  private static int fold(int c) {
    return Character.isLetterOrDigit(c) ? Character.toLowerCase(c) : 0;
  }

  private static boolean endsSentence(String text, int at) {
    char next = text.charAt(at + 1);
    return switch (text.charAt(at)) {
      case '…', '。', '！', '？', '।' -> true;
      case '.', '!', '?', '؟', ']' -> !Character.isLetterOrDigit(next) && next != ',';
      // In text that is wrapped at a fixed width, most lines go on in lower case.
      case '\n' -> !Character.isLowerCase(next);
      default -> false;
    };
  }

  int size() {
    return ends.size();
  }

  long hash(int sentence) {
    return hashes.get(sentence);
  }

  /** In letters and digits. */
  int length(int sentence) {
    return lengths.get(sentence);
  }

  /** The sentences whose hashes pass the test, as they are written. */
  String select(LongPredicate test) {
    StringBuilder kept = new StringBuilder();
    for (int i = 0; i < size(); i++) {
      if (lengths.get(i) > 0 && test.test(hash(i))) {
        kept.append(text, i == 0 ? 0 : ends.get(i - 1), ends.get(i));
      }
    }
    return kept.toString().strip();
  }

  /** Whether a text ends as a sentence does. */
  static boolean isClosed(String text) {
    return !text.isEmpty() && ".!?…。！？।؟".indexOf(text.charAt(text.length() - 1)) >= 0;
  }

  Set<Long> hashes() {
    return LongStream.of(hashes.toArray()).boxed().collect(Collectors.toSet());
  }
}
