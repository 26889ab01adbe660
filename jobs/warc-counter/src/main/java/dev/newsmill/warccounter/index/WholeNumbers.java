package dev.newsmill.warccounter.index;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** Offsets and lengths as programs and spreadsheets write them: 71720, 71720.0, 71,720 or 1e+05. */
final class WholeNumbers {
  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}(?:[,.'\u2019\\h]\\d{3}){1,4}");
  private static final Pattern DECIMAL =
      Pattern.compile("\\d{1,15}(?:[.,]\\d{0,20})?(?:[eE]\\+?0?\\d|[eE]\\+?1[0-2])?");

  /** Far more than any file holds, and far from an overflow. */
  private static final BigDecimal TOO_LARGE = BigDecimal.TEN.pow(15);

  private WholeNumbers() {}

  static Optional<Long> parse(String text) {
    String plain = GROUPED.matcher(text).matches() ? text.replaceAll("\\D", "") : text;
    return Optional.of(plain)
        .filter(DECIMAL.asMatchPredicate())
        .map(number -> new BigDecimal(number.replace(',', '.')).stripTrailingZeros())
        .filter(number -> number.scale() <= 0 && number.compareTo(TOO_LARGE) < 0)
        .map(BigDecimal::longValueExact);
  }
}
