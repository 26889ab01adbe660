package dev.newsmill.extract;

import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Rewrites the dates whose years are counted from a Japanese reign or in the Buddhist era. */
final class DateEras {
  private static final Map<String, Integer> YEAR_BEFORE_REIGN =
      Map.of("昭和", 1925, "平成", 1988, "令和", 2018);
  private static final int BUDDHIST_YEARS_AHEAD = 543;

  /** The first year of a reign is written with 元. */
  private static final Pattern JAPANESE = Pattern.compile("(昭和|平成|令和) ?(元|\\d\\d?)年");

  private static final Pattern THAI =
      Pattern.compile(
          "(?<!\\d)(\\d\\d?) ?([ก-๎]{1,10}+(?:\\.[ก-๎])?)\\.? ?(?:พ\\.ศ\\. ?)?(25\\d\\d)(?!\\d)");

  private DateEras() {}

  static String toGregorian(String text) {
    return THAI.matcher(JAPANESE.matcher(text).replaceAll(DateEras::japaneseYear))
        .replaceAll(DateEras::thaiDate);
  }

  private static String japaneseYear(MatchResult year) {
    int ofReign = year.group(2).equals("元") ? 1 : Integer.parseInt(year.group(2));
    return (YEAR_BEFORE_REIGN.getOrDefault(year.group(1), 0) + ofReign) + "年";
  }

  private static String thaiDate(MatchResult date) {
    int year = Integer.parseInt(date.group(3)) - BUDDHIST_YEARS_AHEAD;
    int month = MonthNames.numberOf(date.group(2));
    return month == 0 ? date.group() : year + "-" + month + "-" + date.group(1);
  }
}
