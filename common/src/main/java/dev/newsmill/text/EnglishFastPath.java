package dev.newsmill.text;

import com.carrotsearch.hppc.LongHashSet;

/** Recognises ordinary English prose by its commonest words, far quicker than a model can. */
final class EnglishFastPath {
  private static final int MIN_COMMON_WORDS = 5;
  private static final int SHORT_TEXT = 200;
  private static final int MAX_CHARS_READ = 600;

  /** English prose has about 0.3. Dutch and Danish share some of the words, and reach 0.1. */
  private static final double MIN_SHARE = 0.2;

  private static final LongHashSet ONLY_ENGLISH = packed("the and that with from said its");

  /** None has more than four letters. */
  private static final LongHashSet COMMON =
      packed(
          "the and that with from said its of to in for is on was it by at has have he she they will are were be as this");

  private EnglishFastPath() {}

  /** The opening is not enough, as it may be a credit or a notice. */
  static boolean matches(String text) {
    return matches(text, 0) && (text.length() < SHORT_TEXT || matches(text, text.length() / 2));
  }

  private static boolean matches(String text, int from) {
    int end = Math.min(text.length(), from + MAX_CHARS_READ);
    int words = 0;
    int common = 0;
    int onlyEnglish = 0;
    int otherLetters = 0;
    long word = 0;
    for (int i = from; i <= end; i++) {
      char c = i < end ? text.charAt(i) : ' ';
      if ((c | ' ') >= 'a' && (c | ' ') <= 'z') {
        word = append(word, c);
      } else if (c > 127 && Character.isLetter(c)) {
        otherLetters++;
        word = append(word, '_');
      } else if (word != 0) {
        words++;
        if (word >>> Integer.SIZE == 0 && COMMON.contains(word)) {
          common++;
          onlyEnglish += ONLY_ENGLISH.contains(word) ? 1 : 0;
          if (onlyEnglish >= Math.max(2, otherLetters)
              && common >= Math.max(MIN_COMMON_WORDS, MIN_SHARE * words)) {
            return true;
          }
        }
        word = 0;
      }
    }
    return false;
  }

  /** A word's last eight letters as one number, without case. */
  private static long append(long word, char letter) {
    return word << Byte.SIZE | (letter | ' ');
  }

  private static LongHashSet packed(String words) {
    LongHashSet set = new LongHashSet(256);
    for (String word : words.split(" ", -1)) {
      long letters = 0;
      for (int i = 0; i < word.length(); i++) {
        letters = append(letters, word.charAt(i));
      }
      set.add(letters);
    }
    return set;
  }
}
