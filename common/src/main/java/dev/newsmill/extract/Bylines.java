package dev.newsmill.extract;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Byline parsing: splits a byline into author names, for pages, APIs and tables alike. */
public final class Bylines {
  private static final String WORK =
      "(?:text|story|words|photo(?:graph)?s?|video|reporting|interview|compiled|written|produced)";
  private static final Pattern BY =
      Pattern.compile("(?i)^(?:" + WORK + "(?: and \\w+)? )?by(?:[: ]+|$)");

  /** Only before a whole name, since Von Miller is one. */
  private static final Pattern BY_IN_OTHER_LANGUAGES =
      Pattern.compile("(?i)^(?:von|par|por|door):? (?=\\p{L}[^ ,]* \\p{L})");

  private static final Pattern BETWEEN_NAMES =
      Pattern.compile(",? (?:(?i:and)|&|und|et(?! al\\b)|és|и) |[;|，、]");
  private static final Pattern COMMA_BEFORE_NAME =
      Pattern.compile(", *+(?!(?i:[JS]r|II|III|IV|M\\.?D|Ph\\.?D)\\.?(?:,|$))");

  private Bylines() {}

  /** Each name once, in order. The byline is on one line, with single spaces. */
  public static List<String> names(String byline) {
    return split(byline, COMMA_BEFORE_NAME::splitAsStream);
  }

  /** The same, but "Okafor, Ada" is one person, as catalogues and exports write it. */
  public static List<String> namesInATable(String byline) {
    return split(
        BY_IN_OTHER_LANGUAGES.matcher(byline).replaceFirst(""),
        names -> {
          List<String> parts = COMMA_BEFORE_NAME.splitAsStream(names).toList();
          boolean surnameFirst =
              parts.size() == 2 && parts.stream().anyMatch(part -> !part.contains(" "));
          return surnameFirst ? Stream.of(names) : parts.stream();
        });
  }

  private static List<String> split(String byline, Function<String, Stream<String>> atCommas) {
    return BETWEEN_NAMES
        .splitAsStream(withoutBy(byline))
        .map(Bylines::withoutBy)
        .flatMap(atCommas)
        .map(Bylines::withoutBy)
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  private static String withoutBy(String text) {
    return BY.matcher(text.strip()).replaceFirst("");
  }
}
