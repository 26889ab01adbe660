package dev.newsmill.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Number formatting for messages and reports, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** As in "1 page" and "1,024 pages". */
  public static String count(long value, String noun) {
    return count(value) + " " + noun + (value == 1 ? "" : "s");
  }

  public static double share(long part, long whole) {
    return whole == 0 ? 0 : (double) part / whole;
  }

  public static String percent(long part, long whole) {
    return percent(share(part, whole));
  }

  /** One decimal, or two significant digits where that would round a rare thing away. */
  public static String percent(double share) {
    double percent = 100 * share;
    return percent > 0 && percent < 1
        ? BigDecimal.valueOf(percent).round(new MathContext(2)).toPlainString() + "%"
        : String.format(Locale.ROOT, "%.1f%%", percent);
  }
}
