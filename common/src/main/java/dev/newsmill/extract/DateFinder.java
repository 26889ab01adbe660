package dev.newsmill.extract;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Finds the dates in the short texts of one page, by what is known of that page. */
final class DateFinder {
  private static final int MAX_TEXT_LENGTH = 300;
  private static final int MIN_DIGITS = 3;
  private static final int MAX_TIME_LENGTH = 40;

  /** A local time that is read as UTC may be so much too late. */
  private static final Duration MAX_ZONE_OFFSET = Duration.ofHours(14);

  private static final Pattern ISO_DAY = Pattern.compile("20\\d\\d-\\d\\d-\\d\\d(?!\\d)");
  private static final Pattern NUMERIC =
      Pattern.compile(
          "(?<!\\d|\\d[./:-])(\\d\\d?) ?([-/.]) ?(\\d\\d?) ?\\2"
              + "(?: ?((?:1[89]|20)\\d\\d)|(\\d\\d)(?!:|[./-]\\d))(?!\\d)");

  /** 14.Mar.21 and 14 Mar ’21. */
  private static final Pattern SHORT_YEAR =
      Pattern.compile(
          "(?<!\\d)(?<day>\\d\\d?)[. ](?<month>\\p{L}{3,9}+)(?:\\.|\\.? ['’])(?<year>\\d\\d)(?![\\d:])");

  private static final List<Pattern> WITH_MONTH_NAME =
      Stream.concat(Dates.WITH_MONTH_NAME.stream(), Stream.of(SHORT_YEAR)).toList();

  private record Span(int start, int end, LocalDate day) {}

  private final String language;
  private final NumericDateOrder order;
  private final @Nullable Instant captured;

  /** A line and the elements around it have the same text. */
  private final Map<String, List<DateMention>> byText = new HashMap<>();

  DateFinder(String language, NumericDateOrder order, @Nullable Instant captured) {
    this.language = language;
    this.order = order;
    this.captured = captured;
  }

  /** The date in a value that is meant for machines, in whatever form. */
  Optional<DateMention> read(String value) {
    Optional<Instant> time = Dates.parse(value);
    Matcher iso = ISO_DAY.matcher(value);
    if (time.isPresent() && iso.lookingAt()) {
      return Optional.of(DateMention.of(LocalDate.parse(iso.group()), time.get()));
    }
    Optional<DateMention> written = find(value).stream().findFirst();
    return time.map(
            it -> written.map(date -> DateMention.of(date.day(), it)).orElse(DateMention.of(it)))
        .or(() -> written);
  }

  /** The dates in a text, in order. One that can be read in two ways is left out. */
  List<DateMention> find(String line) {
    String text = StringUtils.left(line, MAX_TEXT_LENGTH);
    return mayHoldDate(text)
        ? byText.computeIfAbsent(
            StringUtils.normalizeSpace(text), it -> mentions(Dates.normalised(it)))
        : List.of();
  }

  private List<DateMention> mentions(String text) {
    List<Span> spans = spans(text);
    List<DateMention> mentions = new ArrayList<>();
    for (int i = 0; i < spans.size(); i++) {
      Span span = spans.get(i);
      String before = text.substring(i == 0 ? 0 : spans.get(i - 1).end(), span.start());
      boolean isLast = i + 1 == spans.size();
      String after = text.substring(span.end(), isLast ? text.length() : spans.get(i + 1).start());
      mentions.add(new DateMention(span.day(), time(span.day(), after), before, after, isLast));
    }
    return mentions;
  }

  static boolean mayHoldDate(String text) {
    int digits = 0;
    for (int i = 0; i < text.length() && digits < MIN_DIGITS; i++) {
      digits += Character.isDigit(text.charAt(i)) ? 1 : 0;
    }
    return digits == MIN_DIGITS;
  }

  boolean isAfterCapture(Instant time) {
    return captured != null && time.isAfter(captured.plus(MAX_ZONE_OFFSET));
  }

  /** Whether it was that day anywhere on Earth when the page was captured. */
  boolean isDayOfCapture(LocalDate day) {
    return captured != null
        && !isAfterCapture(start(day))
        && start(day.plusDays(1)).plus(MAX_ZONE_OFFSET).isAfter(captured);
  }

  private List<Span> spans(String text) {
    List<Span> found = new ArrayList<>();
    for (Matcher date = Dates.YEAR_FIRST.matcher(text); date.find(); ) {
      span(date, Integer.parseInt(date.group("month"))).ifPresent(found::add);
    }
    for (Pattern pattern : WITH_MONTH_NAME) {
      for (Matcher date = pattern.matcher(text); date.find(); ) {
        span(date, MonthNames.numberOf(date.group("month").toLowerCase(Locale.ROOT), language))
            .ifPresent(found::add);
      }
    }
    for (Matcher date = NUMERIC.matcher(text); date.find(); ) {
      Optional<LocalDate> day = numeric(date);
      if (day.isPresent()) {
        found.add(new Span(date.start(), date.end(), day.get()));
      }
    }
    found.sort(Comparator.comparingInt(Span::start));
    List<Span> apart = new ArrayList<>();
    for (Span span : found) {
      if (apart.isEmpty() || apart.get(apart.size() - 1).end() <= span.start()) {
        apart.add(span);
      }
    }
    return apart;
  }

  private static Optional<Span> span(Matcher date, int month) {
    return day(date.group("year"), month, Integer.parseInt(date.group("day")))
        .map(day -> new Span(date.start(), date.end(), day));
  }

  private Optional<LocalDate> numeric(Matcher date) {
    int first = Integer.parseInt(date.group(1));
    int second = Integer.parseInt(date.group(3));
    String year = date.group(4) != null ? date.group(4) : date.group(5);
    if (year.length() == 2 && order.putsShortYearFirst()) {
      return day(date.group(1), second, Integer.parseInt(year));
    }
    Optional<LocalDate> dayFirst = day(year, second, first);
    Optional<LocalDate> monthFirst = day(year, first, second);
    if (dayFirst.isEmpty() || monthFirst.isEmpty() || first == second) {
      return dayFirst.or(() -> monthFirst);
    }
    return order
        .choose(dayFirst.get(), monthFirst.get(), date.group(2))
        .or(() -> onlyOneBeforeCapture(dayFirst.get(), monthFirst.get()));
  }

  private Optional<LocalDate> onlyOneBeforeCapture(LocalDate one, LocalDate other) {
    List<LocalDate> past = Stream.of(one, other).filter(it -> !isAfterCapture(start(it))).toList();
    return past.size() == 1 ? Optional.of(past.get(0)) : Optional.empty();
  }

  private static Optional<LocalDate> day(String year, int month, int day) {
    try {
      return Optional.of(LocalDate.of(Dates.fullYear(year), month, day));
    } catch (DateTimeException impossible) {
      return Optional.empty();
    }
  }

  private static Instant time(LocalDate day, String after) {
    String near = StringUtils.left(after, MAX_TIME_LENGTH);
    if (near.chars().noneMatch(Character::isDigit)) {
      return start(day);
    }
    return TimeOfDay.candidates(near.substring(0, CreditWords.UPDATED.firstStartIn(near))).stream()
        .flatMap(time -> Dates.parse(day + " " + time.clock()).stream())
        .findFirst()
        .orElse(start(day));
  }

  private static Instant start(LocalDate day) {
    return day.atStartOfDay().toInstant(ZoneOffset.UTC);
  }
}
