package dev.newsmill.extract;

import dev.newsmill.Build;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The words of bylines and datelines in many languages. The resource file explains each list. */
enum CreditWords {
  PUBLISHED,
  UPDATED,
  DATE,
  BY,
  AUTHOR,
  PICTURE,
  JOB,
  JOB_FIELD,
  ORGANISATION,
  PUBLICATION,
  NO_NAME,
  BUTTON,
  PARTICLE,
  AFTER_NAME;

  private static final String LETTER = "[\\p{L}\\p{M}]";
  private static final String ANY_LETTERS = LETTER + "{0,20}";
  private static final String UNSPACED = "[\\p{IsHan}\\p{IsHangul}\\p{IsThai}]+";

  /** A regular expression for any one of the words, in any case. */
  final String regex = regex(list(name().toLowerCase(Locale.ROOT).replace('_', '-')));

  private final Pattern pattern = Pattern.compile(regex);

  boolean occursIn(String text) {
    return pattern.matcher(text).find();
  }

  /** Whether the whole text is one of the words. */
  boolean include(String text) {
    return pattern.matcher(text).matches();
  }

  /** Where the first of the words starts in the text, or else the text's length. */
  int firstStartIn(String text) {
    Matcher word = pattern.matcher(text);
    return word.find() ? word.start() : text.length();
  }

  /** Where the last of the words ends in the text, or else 0. */
  int lastEndIn(String text) {
    return pattern.matcher(text).results().mapToInt(MatchResult::end).max().orElse(0);
  }

  private static String regex(String list) {
    List<String> words = Stream.of(StringUtils.split(list, ',')).map(String::strip).toList();
    return "(?:(?<!%1$s)(?:%2$s)(?!%1$s)|%3$s)"
        .formatted(
            LETTER,
            anyOf(words.stream().filter(word -> !word.matches(UNSPACED))),
            anyOf(words.stream().filter(word -> word.matches(UNSPACED))));
  }

  /** Grouped by their first letter, so that most words are ruled out by one comparison. */
  private static String anyOf(Stream<String> words) {
    Map<Character, String> byInitial =
        words.collect(
            Collectors.groupingBy(
                word -> word.charAt(0),
                TreeMap::new,
                Collectors.mapping(word -> quoted(word.substring(1)), Collectors.joining("|"))));
    StringJoiner groups = new StringJoiner("|").setEmptyValue("(?!)");
    byInitial.forEach(
        (first, rests) -> {
          String initial =
              first == '*' ? ANY_LETTERS : "[%c%c]".formatted(first, Character.toUpperCase(first));
          groups.add(initial + "(?iu:" + rests + ")");
        });
    return groups.toString();
  }

  private static String quoted(String word) {
    return Pattern.quote(word).replace("*", "\\E" + ANY_LETTERS + "\\Q");
  }

  private static String list(String key) {
    return Build.properties(CreditWords.class, "credit-words.properties").getProperty(key);
  }
}
