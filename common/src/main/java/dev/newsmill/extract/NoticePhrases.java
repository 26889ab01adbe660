package dev.newsmill.extract;

import dev.newsmill.Build;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Recognises the wording of error, login, consent and bot-check pages, in many languages. */
final class NoticePhrases {
  private static final Set<String> TITLES = phrases("notice-titles.txt");
  private static final List<String> SENTENCES = List.copyOf(phrases("notice-sentences.txt"));

  private static final Pattern TITLE_SEPARATOR = Pattern.compile(" [-–—·•»«/›‹] |::|[|｜_]");
  private static final Pattern CLAUSE_END = Pattern.compile("[.,:;!?()，。：！、]");
  private static final Set<String> STATUS_CODES = TextUtils.wordSet("401 403 404 410 500 502 503");
  private static final int MAX_LENGTH = 300;

  private NoticePhrases() {}

  /** Whether a title, or a part of it beside the site's name, says little else than a notice's. */
  static boolean isTitle(String title) {
    return TITLE_SEPARATOR
        .splitAsStream(StringUtils.left(title, MAX_LENGTH))
        .anyMatch(part -> STATUS_CODES.contains(TextUtils.fold(part)) || isMostlyTitles(part));
  }

  /** Whether a text opens as a notice does. */
  static boolean isOpening(String text) {
    String letters = letters(StringUtils.left(text, MAX_LENGTH));
    return SENTENCES.stream().anyMatch(letters::contains);
  }

  private static boolean isMostlyTitles(String part) {
    int known =
        CLAUSE_END
            .splitAsStream(part)
            .map(NoticePhrases::letters)
            .filter(TITLES::contains)
            .mapToInt(String::length)
            .sum();
    return 2 * known > letters(part).length();
  }

  private static String letters(String text) {
    return StringUtils.replaceChars(TextUtils.fold(text), "0123456789", "");
  }

  private static Set<String> phrases(String resource) {
    return Build.resource(NoticePhrases.class, resource)
        .lines()
        .filter(line -> !line.startsWith("#"))
        .flatMap(line -> Stream.of(StringUtils.split(line, ',')))
        .map(NoticePhrases::letters)
        .collect(Collectors.toUnmodifiableSet());
  }
}
