package dev.newsmill.extract;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Separates the words of a byline's date from the name before them, which may be May or Friday. */
final class BylineDates {
  /** What follows a month that opens its date: "14, 2024", "14th at noon" or "2024". */
  private static final Pattern AFTER_MONTH =
      Pattern.compile(
          "\\d\\d?(?:st|nd|rd|th)?(?: ?,| \\d| at | [|•·–—-]|$)|\\d{4}(?:[,.]?$| \\P{L})");

  private static final Set<String> WEEKDAYS = weekdays(TextStyle.FULL);
  private static final Set<String> SHORT_WEEKDAYS = weekdays(TextStyle.SHORT);

  private BylineDates() {}

  /** Without the weekday and the month that stand before the first number. */
  static String withoutWords(String byline) {
    int number = StringUtils.indexOfAny(byline, "0123456789");
    if (number <= 0 || byline.charAt(number - 1) != ' ') {
      return byline;
    }
    String start = byline.substring(0, number).strip();
    Matcher rest = AFTER_MONTH.matcher(byline).region(number, byline.length());
    if (!start.endsWith(",") && MonthNames.numberOf(lastWord(start)) > 0 && rest.lookingAt()) {
      start = withoutLastWord(start);
    }
    if (endsWithWeekday(start)) {
      start = withoutLastWord(start);
    }
    return (start + ' ' + byline.substring(number)).strip();
  }

  private static boolean endsWithWeekday(String text) {
    String before = withoutLastWord(text);
    boolean standsApart = before.isEmpty() || before.endsWith(",");
    return WEEKDAYS.contains(lastWord(text))
        ? standsApart || before.contains(" ")
        : standsApart && SHORT_WEEKDAYS.contains(lastWord(text));
  }

  private static String lastWord(String text) {
    return key(text.substring(text.lastIndexOf(' ') + 1));
  }

  private static String withoutLastWord(String text) {
    return text.substring(0, Math.max(0, text.lastIndexOf(' ')));
  }

  private static Set<String> weekdays(TextStyle style) {
    Set<String> names = new HashSet<>();
    for (String language : StringUtils.split(MonthNames.LANGUAGES)) {
      for (DayOfWeek day : DayOfWeek.values()) {
        names.add(key(day.getDisplayName(style, Locale.forLanguageTag(language))));
      }
    }
    return Set.copyOf(names);
  }

  private static String key(String word) {
    return StringUtils.stripEnd(word, ".,").toLowerCase(Locale.ROOT);
  }
}
