package dev.newsmill.extract;

import dev.newsmill.text.LanguageDetector;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.LocaleUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Detects a page's language from its text. Templates often declare another, mostly English. */
final class PageLanguage {
  private static final Pattern TAG = Pattern.compile("([a-z]{2,3})(?:[-_]([a-z]{2})\\b|$|[-_,; ])");
  private static final Set<String> TWO_LETTER_CODES = Set.of(Locale.getISOLanguages());

  /** Undetermined, several, and not a language. */
  private static final Set<String> NO_LANGUAGE = Set.of("und", "mul", "zxx");

  private static final Map<String, String> RENAMED = Map.of("iw", "he", "in", "id", "ji", "yi");

  private PageLanguage() {}

  static @Nullable String of(Metadata metadata, @Nullable String body) {
    Optional<String> declared = declared(metadata).map(Locale::getLanguage).findFirst();
    return Optional.ofNullable(body)
        .flatMap(LanguageDetector::detect)
        .filter(detected -> declared.isEmpty() || contradicts(detected, declared.get()))
        .or(() -> declared)
        .orElse(null);
  }

  /** The languages that the page declares, each with its country if it names one. */
  static Stream<Locale> declared(Metadata metadata) {
    return Stream.concat(
            Stream.of(metadata.documentLanguage()),
            metadata.linkedOrMeta(
                "inLanguage", "content-language", "og:locale", "language", "dc.language"))
        .map(tag -> TAG.matcher(tag.strip().toLowerCase(Locale.ROOT)))
        .filter(Matcher::lookingAt)
        .map(
            tag ->
                new Locale(
                    RENAMED.getOrDefault(tag.group(1), tag.group(1)),
                    StringUtils.defaultString(tag.group(2))))
        .filter(locale -> isLanguage(locale.getLanguage()));
  }

  private static boolean isLanguage(String code) {
    return code.length() == 2 ? TWO_LETTER_CODES.contains(code) : !NO_LANGUAGE.contains(code);
  }

  private static boolean contradicts(String detected, String declared) {
    String code = LanguageDetector.codeOf(declared).orElse(declared);
    return !code.equals(detected)
        && (!LanguageDetector.mayMistake(code, detected) || isCountryOf(detected, declared));
  }

  /** Swedish pages declare "se" and Brazilian ones "br", which are Sami and Breton. */
  private static boolean isCountryOf(String language, String declared) {
    return LocaleUtils.isAvailableLocale(new Locale(language, declared));
  }
}
