package dev.newsmill.corpus.office;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** A workbook stores dates and times as numbers. Only a cell's style tells them from amounts. */
final class NumberStyles {
  /** Literal text, colours, conditions and locales in a format code. */
  private static final Pattern DECORATION =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[[^]]*+]|General");

  private static final Pattern NUMBER =
      Pattern.compile("-?\\d{1,30}(?:\\.\\d{1,30})?(?:[eE][-+]?\\d{1,2})?");
  private static final int SECONDS_A_DAY = 86_400;
  private static final int DAYS_UNTIL_10000 = 2_958_466;

  private final BitSet dateStyles = new BitSet();
  private final LocalDateTime epoch;

  NumberStyles(boolean from1904) {
    epoch = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
  }

  void read(XmlPart styles) throws IOException {
    Map<Integer, Boolean> custom = new HashMap<>();
    while (styles.nextWithin(0)) {
      if (styles.tag().equals("numFmt")) {
        String code = DECORATION.matcher(styles.attribute("formatCode")).replaceAll("");
        custom.put(formatId(styles), StringUtils.containsAny(code, "dmyhsDMYHS"));
      } else if (styles.tag().equals("cellXfs")) {
        int style = 0;
        for (int depth = styles.depth(); styles.nextWithin(depth); styles.skip()) {
          int id = formatId(styles);
          dateStyles.set(style++, custom.getOrDefault(id, isBuiltInDate(id)));
        }
        return;
      }
    }
  }

  /** A date or time in ISO 8601, and any other number with no exponent and no ".0". */
  String format(String number, int style) {
    if (!NUMBER.matcher(number).matches()) {
      return number;
    }
    BigDecimal value = new BigDecimal(number);
    double days = value.doubleValue();
    if (style < 0 || !dateStyles.get(style) || days < 0 || days >= DAYS_UNTIL_10000) {
      return value.stripTrailingZeros().toPlainString();
    }
    LocalDateTime time = epoch.plusSeconds(Math.round(days * SECONDS_A_DAY));
    if (days < 1) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    }
    return (days % 1 == 0
            ? DateTimeFormatter.ISO_LOCAL_DATE
            : DateTimeFormatter.ISO_LOCAL_DATE_TIME)
        .format(time);
  }

  private static int formatId(XmlPart styles) {
    return NumberUtils.toInt(styles.attribute("numFmtId"));
  }

  // ECMA-376, part 1, 18.8.30; from 27 on they are East Asian and Thai.
  private static boolean isBuiltInDate(int id) {
    return (id >= 14 && id <= 22)
        || (id >= 27 && id <= 36)
        || (id >= 45 && id <= 47)
        || (id >= 50 && id <= 58)
        || (id >= 71 && id <= 81);
  }
}
