package dev.newsmill.extract;

import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.lang3.StringUtils;

/** The names of the months, from the JDK's locale data. */
final class MonthNames {
  static final String LANGUAGES =
      "en ar bg ca cs da de el es fi fr hi hr hu id it lt nb nl pl pt ro ru sk sr sv th tr uk";

  /** Other scripts and regions of a language, which have names of their own. */
  private static final Map<String, String> VARIANTS =
      Map.of("de", "de de-AT", "ar", "ar ar-JO ar-MA ar-DZ", "sr", "sr sr-Latn", "no", "nb nn");

  private static final List<TextStyle> STYLES =
      List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT);
  private static final int UNKNOWN = 0;
  private static final int MIN_ABBREVIATION_LENGTH = 3;
  private static final Map<String, Integer> NUMBERS = numbers(LANGUAGES);
  private static final Map<String, Map<String, Integer>> BY_LANGUAGE = new ConcurrentHashMap<>();

  private MonthNames() {}

  /** 1 to 12, or 0 if the lower-case word names no month, or different ones in two languages. */
  static int numberOf(String word) {
    return NUMBERS.getOrDefault(word, UNKNOWN);
  }

  /** The same on a page in a known language, whose names count first, however they are cut. */
  static int numberOf(String word, String language) {
    int own =
        language.length() == 2
            ? BY_LANGUAGE
                .computeIfAbsent(language, MonthNames::abbreviations)
                .getOrDefault(StringUtils.stripAccents(word), UNKNOWN)
            : UNKNOWN;
    return own == UNKNOWN ? numberOf(word) : own;
  }

  private static Map<String, Integer> abbreviations(String language) {
    Map<String, Integer> numbers = new HashMap<>();
    numbers(VARIANTS.getOrDefault(language, language))
        .forEach(
            (name, month) -> {
              String plain = StringUtils.stripAccents(name);
              for (int end = Math.min(MIN_ABBREVIATION_LENGTH, plain.length());
                  end <= plain.length();
                  end++) {
                numbers.merge(plain.substring(0, end), month, MonthNames::ifAgreed);
              }
            });
    return Map.copyOf(numbers);
  }

  private static Map<String, Integer> numbers(String languages) {
    Map<String, Integer> numbers = new HashMap<>(Map.of("sept", 9, "mrz", 3, "mär", 3));
    for (String language : StringUtils.split(languages)) {
      Locale locale = Locale.forLanguageTag(language);
      for (Month month : Month.values()) {
        for (TextStyle style : STYLES) {
          String name = month.getDisplayName(style, locale).toLowerCase(Locale.ROOT);
          numbers.merge(
              StringUtils.stripEnd(name, ".॰").replaceFirst("^(?:de |d’)", ""),
              month.getValue(),
              MonthNames::ifAgreed);
        }
      }
    }
    return Map.copyOf(numbers);
  }

  private static int ifAgreed(int one, int other) {
    return one == other ? one : UNKNOWN;
  }
}
