package dev.newsmill.extract;

import dev.newsmill.Internal;
import java.time.YearMonth;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the date that many sites put into the address of an article. */
@Internal
public final class UrlDates {
  private static final String YEAR = "((?:19|20)\\d\\d)";

  /** Also 2021/mar/04, 2021-03/04 and 2021/3/4. */
  private static final Pattern IN_FOLDERS =
      Pattern.compile("/" + YEAR + "[/-](\\d\\d?|[a-zA-Z]{3})/(\\d\\d?)(?:/|$)");

  private static final Pattern IN_A_NAME =
      Pattern.compile("[/_-]" + YEAR + "([/-]?)(\\d\\d)\\2(\\d\\d)(?:[/_.-]|$)");
  private static final Pattern MONTH = Pattern.compile("/" + YEAR + "/(0[1-9]|1[0-2])/");

  private UrlDates() {}

  /** A day that makes up folders of the path, as it does only for the day of publication. */
  static Optional<DateMention> inFolders(String url) {
    Matcher date = IN_FOLDERS.matcher(url);
    if (!date.find()) {
      return Optional.empty();
    }
    String month = date.group(2).toLowerCase(Locale.ROOT);
    return day(
        date.group(1),
        month.length() == 3 ? String.valueOf(MonthNames.numberOf(month)) : month,
        date.group(3));
  }

  /** A day anywhere else, which may also be an id, or a day that the story is about. */
  static Optional<DateMention> inAName(String url) {
    Matcher date = IN_A_NAME.matcher(url);
    return date.find() ? day(date.group(1), date.group(3), date.group(4)) : Optional.empty();
  }

  static Optional<YearMonth> month(String url) {
    return monthInFolders(url).or(() -> inAName(url).map(day -> YearMonth.from(day.day())));
  }

  /** A month that makes up folders of the path, as in /2021/03/. */
  public static Optional<YearMonth> monthInFolders(String url) {
    Matcher date = MONTH.matcher(url);
    return date.find()
        ? Optional.of(YearMonth.parse(date.group(1) + '-' + date.group(2)))
        : Optional.empty();
  }

  private static Optional<DateMention> day(String year, String month, String day) {
    return Dates.parse(year + '-' + month + '-' + day).map(DateMention::of);
  }
}
