package dev.newsmill.corpus.dates;

import dev.newsmill.extract.Dates;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Dates that are stored as one number. Its size tells what it counts. */
final class NumericDates {
  private static final Pattern NUMBER =
      Pattern.compile("-?\\d{1,19}(?:\\.\\d{1,20})?(?:[eE]\\+?\\d\\d?)?");
  private static final Pattern COMPACT =
      Pattern.compile(
          "((?:1[89]|20)\\d\\d[01]\\d[0-3]\\d)(?:([0-2]\\d[0-5]\\d)([0-5]\\d)?)?(?:\\.0)?");

  // The first of January 1970, as spreadsheets and as SQLite's julianday() count.
  private static final double SERIAL_EPOCH = 25_569;
  private static final double JULIAN_EPOCH = 2_440_587.5;
  private static final int SECONDS_A_DAY = 86_400;

  /** The year 2100, in seconds. A larger number counts a smaller unit. */
  private static final BigDecimal MAX_EPOCH_SECONDS = BigDecimal.valueOf(4_102_444_800L);

  private NumericDates() {}

  static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  static Optional<Instant> parse(String number) {
    Matcher compact = COMPACT.matcher(number);
    if (compact.matches()) {
      return Dates.parse(
          compact.group(1)
              + Objects.toString(compact.group(2), "0000")
              + Objects.toString(compact.group(3), "00"));
    }
    double value = Double.parseDouble(number);
    if (value >= 10_000 && value < 73_051) {
      return Optional.of(afterDays(value - SERIAL_EPOCH));
    }
    if (value >= 2_378_497 && value < 2_488_070) {
      return Optional.of(afterDays(value - JULIAN_EPOCH));
    }
    return Math.abs(value) < 1e8 ? Optional.empty() : sinceEpoch(new BigDecimal(number));
  }

  private static Instant afterDays(double days) {
    return Instant.ofEpochSecond(Math.round(days * SECONDS_A_DAY));
  }

  private static Optional<Instant> sinceEpoch(BigDecimal count) {
    return IntStream.of(0, 3, 6, 9)
        .mapToObj(count::movePointLeft)
        .filter(seconds -> seconds.abs().compareTo(MAX_EPOCH_SECONDS) < 0)
        .findFirst()
        .map(seconds -> Instant.ofEpochSecond(0, seconds.movePointRight(9).longValue()));
  }
}
