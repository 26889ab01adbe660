package dev.newsmill.fbicrawler;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Finds the issuing office in a release's URL, for pages that do not name it. */
final class OfficeNames {
  private static final Pattern FIELD_OFFICE =
      Pattern.compile("/field-offices/([a-z-]+)/|//[^/]+/([a-z]+)/press-releases/\\d{4}/");
  private static final Pattern JUSTICE =
      Pattern.compile("//[^/]+/(?:archives?/)?(usao[-/][a-z]+|opa)/(?:pr|news)/");
  private static final Pattern NATIONAL =
      Pattern.compile("//[^/]+/news/(?:pressrel/)?press-releases/");

  /** The field offices whose names a URL runs together. */
  private static final List<String> SEVERAL_WORDS =
      List.of(
          "El Paso",
          "Kansas City",
          "Las Vegas",
          "Little Rock",
          "Los Angeles",
          "New Haven",
          "New Orleans",
          "New York",
          "Oklahoma City",
          "Salt Lake City",
          "San Antonio",
          "San Diego",
          "San Francisco",
          "San Juan",
          "St. Louis",
          "Washington DC");

  private OfficeNames() {}

  static Optional<String> inUrl(String url) {
    if (NATIONAL.matcher(url).find()) {
      return Optional.of("National Press Office");
    }
    Matcher justice = JUSTICE.matcher(url);
    if (justice.find()) {
      String code = justice.group(1).replace('/', '-').toUpperCase(Locale.ROOT);
      return Optional.of(code.equals("OPA") ? "Office of Public Affairs" : code);
    }
    Matcher office = FIELD_OFFICE.matcher(url);
    if (!office.find()) {
      return Optional.empty();
    }
    String slug = requireNonNullElse(office.group(1), office.group(2)).replace("-", "");
    return SEVERAL_WORDS.stream()
        .filter(name -> name.replaceAll("\\W", "").equalsIgnoreCase(slug))
        .findFirst()
        .or(() -> Optional.of(StringUtils.capitalize(slug)));
  }
}
