package dev.newsmill.similarity.languages;

import dev.newsmill.Internal;

/** The numbers of a text, written alike in every language: 1,500.5 and 1 500,5 are 1500.5. */
@Internal
public final class Numerals {
  private static final int GROUP = 3;
  private static final int MAX_DIGITS = 20;
  private static final String GROUP_SEPARATORS = ".,' \u00A0\u202F\u066C";
  private static final String DECIMAL_SEPARATORS = ".,\u066B";

  private Numerals() {}

  /** With a space between them. */
  public static String in(String text) {
    StringBuilder numbers = new StringBuilder();
    char[] chars = text.toCharArray();
    for (int at = nextDigit(chars, 0); at < chars.length; at = nextDigit(chars, at)) {
      int digits = digitsFrom(text, at);
      if (digits > MAX_DIGITS) {
        at += digits;
        continue;
      }
      at = append(text, at, digits, numbers.append(' '));
      while (digits <= GROUP && follows(text, at, GROUP_SEPARATORS) == GROUP) {
        at = append(text, at + 1, GROUP, numbers);
      }
      int decimals = follows(text, at, DECIMAL_SEPARATORS);
      if (decimals > 0 && decimals <= MAX_DIGITS) {
        at = append(text, at + 1, decimals, numbers.append('.'));
      }
    }
    return numbers.toString().strip();
  }

  private static int nextDigit(char[] text, int from) {
    int at = from;
    while (at < text.length
        && (text[at] < 0x80 ? (char) (text[at] - '0') > 9 : !Character.isDigit(text[at]))) {
      at++;
    }
    return at;
  }

  /** How many digits follow one of the separators at this place. */
  private static int follows(String text, int at, String separators) {
    return at < text.length() && separators.indexOf(text.charAt(at)) >= 0
        ? digitsFrom(text, at + 1)
        : 0;
  }

  private static int digitsFrom(String text, int from) {
    int to = from;
    while (to < text.length() && Character.isDigit(text.charAt(to))) {
      to++;
    }
    return to - from;
  }

  private static int append(String text, int from, int digits, StringBuilder number) {
    for (int at = from; at < from + digits; at++) {
      number.append(Character.digit(text.charAt(at), 10));
    }
    return from + digits;
  }
}
