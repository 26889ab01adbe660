package dev.newsmill.extract;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/** The names of the months in widely published languages, from the JDK's locale data. */
final class MonthNames {
  private static final String LANGUAGES =
      "en ar bg ca cs da de el es fi fr hi hr hu id it nb nl pl pt ro ru sk sr sv tr uk";
  private static final List<TextStyle> STYLES =
      List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT);
  private static final int UNKNOWN = 0;
  private static final Map<String, Integer> NUMBERS = numbers();

  private MonthNames() {}

  /** 1 to 12, or 0 if the lower-case word names no month, or different ones in two languages. */
  static int numberOf(String word) {
    return NUMBERS.getOrDefault(word, UNKNOWN);
  }

  private static Map<String, Integer> numbers() {
    Map<String, Integer> numbers = new HashMap<>();
    for (String language : StringUtils.split(LANGUAGES)) {
      Locale locale = Locale.forLanguageTag(language);
      for (Month month : Month.values()) {
        for (TextStyle style : STYLES) {
          String name = month.getDisplayName(style, locale).toLowerCase(Locale.ROOT);
          numbers.merge(
              StringUtils.stripEnd(name, "."),
              month.getValue(),
              (a, b) -> a.equals(b) ? a : UNKNOWN);
        }
      }
    }
    return Map.copyOf(numbers);
  }
}
