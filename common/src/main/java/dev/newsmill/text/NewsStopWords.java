package dev.newsmill.text;

import dev.newsmill.Build;
import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/**
 * Stop words of news, which it uses whatever its subject: "said", "yesterday", weekdays and months.
 * Stored models of version 1 depend on these, so add new ones to {@link StopWords}.
 */
final class NewsStopWords {
  private NewsStopWords() {}

  static Set<String> of(Language language) {
    Properties lists = Build.properties(NewsStopWords.class, "filler.properties");
    String listed = lists.getProperty("any") + " " + lists.getProperty(language.code(), "");
    Set<String> words = new HashSet<>(List.of(StringUtils.split(listed)));
    if (language != Language.NONE) {
      Locale locale = language.locale();
      for (TextStyle style : List.of(TextStyle.FULL, TextStyle.FULL_STANDALONE)) {
        for (DayOfWeek day : DayOfWeek.values()) {
          words.add(day.getDisplayName(style, locale).toLowerCase(locale));
        }
        for (Month month : Month.values()) {
          words.add(month.getDisplayName(style, locale).toLowerCase(locale));
        }
      }
    }
    return words;
  }
}
