package dev.newsmill.extract;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Disambiguates a date such as 03/04/2021 by the page's URL, its other dates, or its locale. */
final class NumericDateOrder {
  private static final Set<String> YEAR_FIRST_LANGUAGES = TextUtils.wordSet("hu ja ko mn zh");
  private static final Set<String> MONTH_FIRST_COUNTRIES = TextUtils.wordSet("US PH PR");

  /** Canada writes both orders. The others' domains are sold all over the world. */
  private static final Set<String> UNINFORMATIVE_COUNTRIES =
      TextUtils.wordSet("CA AI CC CO FM IO LY ME TO TV");

  private static final Pattern DATE =
      Pattern.compile("(?<![\\d./-])(\\d\\d?)([-/.])(\\d\\d?)\\2(?:19|20)\\d\\d(?!\\d)");
  private static final int MAX_LINES = 2000;

  private final Metadata metadata;
  private final String language;
  private final Map<String, Optional<Boolean>> bySeparator = new HashMap<>();
  private final List<Paragraph> lines;

  NumericDateOrder(Metadata metadata, List<Paragraph> lines, String language) {
    this.metadata = metadata;
    this.lines = lines;
    this.language = language;
  }

  boolean putsShortYearFirst() {
    return YEAR_FIRST_LANGUAGES.contains(language);
  }

  /** Empty if nothing on the page tells. */
  Optional<LocalDate> choose(LocalDate dayFirst, LocalDate monthFirst, String separator) {
    Optional<YearMonth> month = UrlDates.month(metadata.url());
    return Stream.of(dayFirst, monthFirst)
        .filter(day -> month.equals(Optional.of(YearMonth.from(day))))
        .findFirst()
        .or(
            () ->
                bySeparator
                    .computeIfAbsent(separator, this::byOtherDates)
                    .or(this::byLocale)
                    .map(isDayFirst -> isDayFirst ? dayFirst : monthFirst));
  }

  /** True for the day first. */
  private Optional<Boolean> byOtherDates(String separator) {
    List<Boolean> orders =
        lines.stream()
            .limit(MAX_LINES)
            .map(Paragraph::text)
            .filter(line -> line.length() <= CreditRegions.MAX_LENGTH && line.contains(separator))
            .flatMap(line -> DATE.matcher(line).results())
            .filter(date -> date.group(2).equals(separator))
            .filter(date -> isNoMonth(date.group(1)) != isNoMonth(date.group(3)))
            .map(date -> isNoMonth(date.group(1)))
            .distinct()
            .toList();
    return orders.size() == 1 ? Optional.of(orders.get(0)) : Optional.empty();
  }

  private static boolean isNoMonth(String number) {
    return Integer.parseInt(number) > 12;
  }

  private Optional<Boolean> byLocale() {
    Optional<Boolean> byCountry = country().map(it -> !MONTH_FIRST_COUNTRIES.contains(it));
    if (language.isEmpty() || language.equals("en")) {
      return byCountry;
    }
    // Spanish in the United States is written in both orders.
    return putsShortYearFirst() || !byCountry.orElse(true) ? Optional.empty() : Optional.of(true);
  }

  /** The domain comes first, since templates declare en-US wherever they are used. */
  private Optional<String> country() {
    String domain =
        StringUtils.substringAfterLast(PageAddress.of(metadata.url()).hostName(), '.')
            .toUpperCase(Locale.ROOT);
    return Stream.concat(
            Stream.of(domain).filter(it -> it.matches("[A-Z]{2}")),
            PageLanguage.declared(metadata)
                .filter(locale -> locale.getLanguage().equals(language))
                .map(Locale::getCountry))
        .filter(it -> !it.isEmpty() && !UNINFORMATIVE_COUNTRIES.contains(it))
        .findFirst();
  }
}
