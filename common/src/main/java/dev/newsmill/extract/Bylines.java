package dev.newsmill.extract;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Splits a byline into names, for pages, APIs and tables alike. */
public final class Bylines {
  private static final String WORK =
      "(?:text|story|words|photo(?:graph)?s?|video|reporting|interview|compiled|written|produced)";
  private static final Pattern BY =
      Pattern.compile("(?i)^(?:" + WORK + "(?: and \\w+)? )?by(?:[: ]+|$)");
  private static final Pattern BETWEEN_NAMES =
      Pattern.compile(",? (?:(?i:and)|&|und|et(?! al\\b)|és|и) |[;|，、]");
  private static final Pattern COMMA_BEFORE_NAME =
      Pattern.compile(", *+(?!(?i:[JS]r|II|III|IV|M\\.?D|Ph\\.?D)\\.?(?:,|$))");
  private static final Pattern SURNAME = Pattern.compile("(?:\\p{Ll}+ ){0,3}\\p{Lu}\\S*");

  private Bylines() {}

  /** Each name once, in order. The byline is on one line, with single spaces. */
  public static List<String> names(String byline) {
    boolean semicolons = byline.contains(";");
    return BETWEEN_NAMES
        .splitAsStream(withoutBy(byline))
        .flatMap(names -> atCommas(withoutBy(names), semicolons))
        .map(Bylines::withoutBy)
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  // "Okafor, Ada" is one person. A surname of several words shows only between semicolons.
  private static Stream<String> atCommas(String names, boolean semicolons) {
    List<String> parts = COMMA_BEFORE_NAME.splitAsStream(names).toList();
    boolean surnameFirst =
        parts.size() == 2
            && (SURNAME.matcher(parts.get(0)).matches()
                || (semicolons && !parts.get(1).contains(" ")));
    return surnameFirst ? Stream.of(names) : parts.stream();
  }

  private static String withoutBy(String text) {
    return BY.matcher(text.strip()).replaceFirst("");
  }
}
