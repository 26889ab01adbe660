package dev.newsmill.entitygraph.names;

import org.apache.commons.lang3.StringUtils;

/**
 * A word, without a possessive ending.
 *
 * @param lower in lower case, without full stops
 * @param gap what stands between it and the word before
 */
record Token(int start, int end, String text, String lower, Gap gap) {
  enum Gap {
    SPACE,
    HYPHEN,
    /** A hyphen between two names. */
    DASH,
    AMPERSAND,
    COMMA,
    POSSESSIVE,
    /** Other punctuation, which no name crosses. */
    MARK,
    /** The word opens a sentence, a quotation or a line, and has a capital for that alone. */
    OPENING
  }

  Token after(Gap other) {
    return new Token(start, end, text, lower, other);
  }

  Token withoutFullStop() {
    return new Token(start, end - 1, StringUtils.chop(text), lower, gap);
  }

  /** As in "John F. Kennedy". */
  boolean isInitial() {
    return text.length() == 2 && text.endsWith(".") && hasCapital();
  }

  boolean opens() {
    return gap == Gap.OPENING;
  }

  /** As in "Paris", and in "eBay". */
  boolean hasCapital() {
    return Character.isUpperCase(text.codePointAt(0))
        || (text.length() > 2 && Character.isLetter(text.charAt(0)) && hasInnerCapital());
  }

  boolean hasInnerCapital() {
    for (int at = 1; at < text.length(); at++) {
      if (Character.isUpperCase(text.charAt(at))) {
        return true;
      }
    }
    return false;
  }

  boolean isAllCapitals() {
    return lower.length() > 1 && hasCapital() && text.chars().noneMatch(Character::isLowerCase);
  }

  boolean isNumber() {
    return Character.isDigit(text.charAt(0));
  }

  /** "Us" and "Who" are, but "US" and "WHO" are not, and nor is the initial "A.". */
  boolean isFunctionWord() {
    String plain = lower.replace('’', '\'');
    boolean acronym = isAllCapitals() && lower.length() <= 3 && !lower.equals("the");
    return plain.endsWith("n't")
        || (!acronym
            && !text.endsWith(".")
            && NameWordList.FUNCTION.has(StringUtils.substringBefore(plain, '\'')));
  }
}
