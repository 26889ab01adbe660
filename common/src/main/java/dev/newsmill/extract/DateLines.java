package dev.newsmill.extract;

import java.util.Set;
import java.util.regex.Pattern;

/** Distinguishes a line that dates an article from one that only mentions a date. */
final class DateLines {
  private static final Set<String> BYLINE_NAMES =
      TextUtils.wordSet("byline author meta metadata postmetadata info submitted");

  private static final Set<String> STANDFIRST_NAMES =
      TextUtils.wordSet("standfirst lede dek deck intro summary vorspann chapo entradilla");

  /** As many as a weekday, a place or a name may have. */
  private static final int FEW_WORDS = 4;

  private static final int MAX_BYLINE_WORDS = 18;

  /** An earlier date without a label is one that the story tells of. */
  private static final int FIRST_YEAR_OF_THE_WEB = 1994;

  private static final Pattern SEPARATOR = Pattern.compile("[|•·»/(),]| [-–—] ");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]{2,}");
  private static final Pattern BEFORE_DATELINE =
      Pattern.compile(
          "\\(?(?:\\p{Lu}[\\p{L}./-]*+(?: \\p{Lu}[\\p{L}./-]*+){0,2}[,.]? ?[,(–—-] ?){0,3}(?:den |le )?");
  private static final Pattern AFTER_DATELINE = Pattern.compile("\\)|\\. | ?[-–—:|/(]");

  private DateLines() {}

  /**
   * Whether the date stands by itself or in a byline, and not in a sentence or a heading.
   *
   * @param isText whether the line is part of the article's text
   */
  static boolean isCredit(DateMention date, DateLabel label, Paragraph line, boolean isText) {
    if (label == DateLabel.NONE && date.day().getYear() < FIRST_YEAR_OF_THE_WEB) {
      return false;
    }
    String before = partBefore(date);
    int labelStart =
        Math.min(
            CreditWords.PUBLISHED.firstStartIn(before), CreditWords.UPDATED.firstStartIn(before));
    boolean isLabelled = labelStart < before.length();
    long wordsBefore = words(before.substring(0, labelStart));
    if (isSentence(line)) {
      // As in "This entry was posted on 14 March 2024 at 16:30 and is filed under".
      boolean isBlogFooter =
          !isText
              && (date.hasTime() || isByline(line, date))
              && CreditWords.PUBLISHED.occursIn(line.text());
      return isBlogFooter || (isLabelled && wordsBefore <= 1);
    }
    if (isByline(line, date) || isLabelled) {
      return isByline(line, date) || wordsBefore <= FEW_WORDS;
    }
    if (isInPhrase(date) && Attributes.isNamed(line.block().element, STANDFIRST_NAMES)) {
      return false;
    }
    boolean standsApart =
        wordsBefore + words(partAfter(date)) <= (line.isHeading() ? 1 : FEW_WORDS);
    return isText
        ? standsApart && words(line.text()) <= 2 * FEW_WORDS
        : standsApart || wordsBefore == 0;
  }

  /** As in "BERLIN, March 14, 2024 - The" and "14. März 2024. Die". */
  static boolean opensStory(DateMention date) {
    return date.day().getYear() >= FIRST_YEAR_OF_THE_WEB
        && BEFORE_DATELINE.matcher(date.before()).matches()
        && AFTER_DATELINE.matcher(date.after()).lookingAt()
        && words(date.after()) > 2;
  }

  static boolean isByline(Paragraph line, DateMention date) {
    return isMarkedAsByline(line) || VisibleBylines.opensByline(date.before());
  }

  /** Whether even a date that is marked up as one is only mentioned on this line. */
  static boolean isProse(Paragraph line, boolean isText) {
    return isSentence(line)
        && !isMarkedAsByline(line)
        && (isText || TextUtils.endsSentence(line.text()));
  }

  /** As in "Work begins on 15 April 2024". Names and places would have capitals. */
  static boolean isInPhrase(DateMention date) {
    return WORD.matcher(partBefore(date) + ' ' + (date.hasTime() ? "" : partAfter(date)))
            .results()
            .filter(word -> Character.isLowerCase(word.group().charAt(0)))
            .count()
        > 1;
  }

  static boolean standsAlone(DateMention date) {
    return words(date.before()) + words(date.after()) <= 1;
  }

  static String partAfter(DateMention date) {
    return SEPARATOR.split(date.after(), 2)[0];
  }

  private static String partBefore(DateMention date) {
    String[] parts = SEPARATOR.split(date.before(), -1);
    return parts[parts.length - 1];
  }

  private static boolean isMarkedAsByline(Paragraph line) {
    return line.block().is("footer") || Attributes.isNamed(line.block().element, BYLINE_NAMES);
  }

  private static boolean isSentence(Paragraph line) {
    return words(line.text())
        > (TextUtils.endsSentence(line.text()) ? FEW_WORDS : MAX_BYLINE_WORDS);
  }

  /** Scripts without spaces have about two characters to a word. */
  private static long words(String text) {
    long dense =
        text.chars().filter(c -> Character.isIdeographic(c) || (c >= 'ぁ' && c <= 'ヿ')).count();
    return Math.max(dense / 2, WORD.matcher(text).results().count());
  }
}
