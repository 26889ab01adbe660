package dev.newsmill.extract;

import dev.newsmill.Internal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Date parsing for free text in many languages: finds a date, and the time and offset after it. */
public final class Dates {
  /** A year of two digits lies in the hundred years from this one. */
  public static final int FIRST_SHORT_YEAR = 1950;

  private static final int MAX_TEXT_LENGTH = 200;

  /** Years outside these centuries are placeholders, or belong to another calendar. */
  private static final String YEAR = "(?<year>(?:1[89]|20)\\d\\d)";

  private static final String DAY = "(?<day>\\d\\d?)";
  private static final String MONTH_NAME = "(?<month>[\\p{L}\\p{M}]{2,12}+)[.॰]?";
  private static final String ORDINAL = "(?:st|nd|rd|th|er|º|°|\\.)?";

  private static final String GAP = "(?: ?[,/-] ?| |(?<=\\.))";

  /** What tells a time from any other number: 16:30, 4 p.m. or 4.30pm. */
  private static final String CLOCK =
      "(?:\\d\\d?:\\d\\d|(?:0?[1-9]|1[0-2])(?:\\.[0-5]\\d)? ?(?i:[ap]\\.?m\\b))";

  /** As spreadsheets and RFC 822 write: 14-Mar-21, or Sun, 14 Mar 21 20:30. */
  private static final Pattern SHORT_YEAR =
      Pattern.compile(
          "^(?:\\p{L}{3,9},? )?"
              + DAY
              + "[ -]"
              + MONTH_NAME
              + "[ -](?<year>\\d\\d)(?![\\d:])"
              + "(?:(?<=-\\d\\d)|(?=$|\\D{1,4}"
              + CLOCK
              + "))");

  static final Pattern YEAR_FIRST = whole(YEAR + "[-/.年년] ?(?<month>\\d\\d?)[-/.月월] ?" + DAY);
  private static final Pattern COMPACT =
      Pattern.compile("^" + YEAR + "(?<month>\\d\\d)(?<day>\\d\\d)(?=$|T|\\d{6}$)");
  private static final Pattern YEAR_LAST = whole(DAY + "[-/.] ?(?<month>\\d\\d?)[-/.] ?" + YEAR);
  static final List<Pattern> WITH_MONTH_NAME =
      List.of(
          whole(
              DAY + ORDINAL + GAP + "(?:de |d['’]|of )?" + MONTH_NAME + GAP + "(?:del? )?" + YEAR),
          whole(
              "(?<![\\p{L}\\p{M}])" + MONTH_NAME + GAP + DAY + ORDINAL + "(?: ?, ?|[ /-])" + YEAR),
          whole(YEAR + "\\.? (?:m\\. )?" + MONTH_NAME + " " + DAY),
          whole(YEAR + "\\. gada " + DAY + "\\. " + MONTH_NAME),
          SHORT_YEAR);
  private static final Pattern EPOCH = Pattern.compile("(1\\d{9})(?:\\d{3})?");
  private static final Pattern TIME =
      Pattern.compile(
          "(?:\\D{1,12}(?="
              + CLOCK
              + ")|T?(?=\\d{6}))(?<hour>\\d\\d?)(?:[:.]?(?<minute>\\d\\d)"
              + "(?::?(?<second>\\d\\d)(?:[.,]\\d+)?)?)? ?(?i:(?<half>[ap])\\.?m\\b\\.?)? ?"
              + "(?:(?:GMT|UTC)?(?<sign>[+-])(?<hours>\\d\\d?):?(?<minutes>\\d\\d)?\\b"
              + "|\\(?(?<zone>[A-Z]{2,4})\\b)?");

  private static final Pattern SPACED_UNIT = Pattern.compile("(?<=\\d) (?=[年月日년월일])");
  private static final Pattern VIETNAMESE =
      Pattern.compile("(?i)(\\d\\d?) tháng (\\d\\d?),? (?:năm )?(\\d{4})");

  /** The North American zones of RFC 5322, and other names that stand for only one offset. */
  private static final Map<String, Integer> ZONE_HOURS =
      Map.ofEntries(
          Map.entry("EST", -5),
          Map.entry("EDT", -4),
          Map.entry("CST", -6),
          Map.entry("CDT", -5),
          Map.entry("MST", -7),
          Map.entry("MDT", -6),
          Map.entry("PST", -8),
          Map.entry("PDT", -7),
          Map.entry("WEST", 1),
          Map.entry("WAT", 1),
          Map.entry("CET", 1),
          Map.entry("CEST", 2),
          Map.entry("MEZ", 1),
          Map.entry("MESZ", 2),
          Map.entry("SAST", 2),
          Map.entry("EET", 2),
          Map.entry("EEST", 3),
          Map.entry("MSK", 3),
          Map.entry("WIB", 7),
          Map.entry("HKT", 8),
          Map.entry("SGT", 8),
          Map.entry("JST", 9),
          Map.entry("KST", 9),
          Map.entry("AEST", 10),
          Map.entry("AEDT", 11),
          Map.entry("NZST", 12),
          Map.entry("NZDT", 13));

  /** Names whose offset depends on the season. */
  private static final Map<String, String> REGIONS =
      Map.of(
          "ET", "America/New_York",
          "CT", "America/Chicago",
          "MT", "America/Denver",
          "PT", "America/Los_Angeles");

  private Dates() {}

  /** The year that two or four digits stand for. */
  public static int fullYear(String digits) {
    int year = Integer.parseInt(digits);
    return digits.length() > 2
        ? year
        : FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100);
  }

  /** With the digits of any script as 0 to 9, and Asian dates in the form that is read. */
  @Internal
  public static String normalised(String text) {
    if (StringUtils.isAsciiPrintable(text)) {
      return text;
    }
    StringBuilder plain = new StringBuilder();
    for (char c : text.replace('：', ':').replace('،', ',').toCharArray()) {
      if (Character.getType(c) != Character.FORMAT) {
        plain.append(Character.isDigit(c) ? Character.forDigit(Character.digit(c, 10), 10) : c);
      }
    }
    String gregorian = DateEras.toGregorian(SPACED_UNIT.matcher(plain).replaceAll(""));
    return VIETNAMESE.matcher(gregorian).replaceFirst("$3-$2-$1");
  }

  /** Empty for an impossible date, and for one like 03/04/2020 that can be read two ways. */
  public static Optional<Instant> parse(String value) {
    String text = StringUtils.left(value, MAX_TEXT_LENGTH);
    try {
      return parseOrThrow(text);
    } catch (DateTimeException impossible) {
      return Optional.empty();
    }
  }

  private static Optional<Instant> parseOrThrow(String text) {
    Matcher date = YEAR_FIRST.matcher(text);
    if (date.find() || date.usePattern(COMPACT).find(0)) {
      return Optional.of(instant(text, date, number(date, "month"), number(date, "day")));
    }
    if (date.usePattern(EPOCH).matches()) {
      return Optional.of(Instant.ofEpochSecond(Long.parseLong(date.group(1))));
    }
    for (Pattern pattern : WITH_MONTH_NAME) {
      if (date.usePattern(pattern).find(0)) {
        int month = MonthNames.numberOf(date.group("month").toLowerCase(Locale.ROOT));
        if (month > 0) {
          return Optional.of(instant(text, date, month, number(date, "day")));
        }
      }
    }
    if (date.usePattern(YEAR_LAST).find(0)) {
      int low = Math.min(number(date, "day"), number(date, "month"));
      int high = Math.max(number(date, "day"), number(date, "month"));
      if (high > 12 || low == high) {
        return Optional.of(instant(text, date, low, high));
      }
    }
    return Optional.empty();
  }

  private static Instant instant(String text, Matcher date, int month, int day) {
    LocalDate localDate = LocalDate.of(fullYear(date.group("year")), month, day);
    Matcher time = TIME.matcher(text).region(date.end(), text.length());
    return time.lookingAt()
        ? localDate.atTime(localTime(time)).atZone(zone(time)).toInstant()
        : localDate.atStartOfDay().toInstant(ZoneOffset.UTC);
  }

  private static LocalTime localTime(Matcher time) {
    int hour = number(time, "hour");
    String half = time.group("half");
    if (half != null && hour <= 12) {
      hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    }
    return LocalTime.of(hour, number(time, "minute"), number(time, "second"));
  }

  private static ZoneId zone(Matcher time) {
    String zone = time.group("zone");
    if (zone != null) {
      String region = REGIONS.get(zone);
      return region != null
          ? ZoneId.of(region)
          : ZoneOffset.ofHours(ZONE_HOURS.getOrDefault(zone, 0));
    }
    int sign = "-".equals(time.group("sign")) ? -1 : 1;
    return ZoneOffset.ofHoursMinutes(sign * number(time, "hours"), sign * number(time, "minutes"));
  }

  private static int number(Matcher match, String group) {
    String digits = match.group(group);
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  private static Pattern whole(String date) {
    return Pattern.compile("(?<!\\d)" + date + "(?!\\d)");
  }
}
