package dev.newsmill.extract;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the language that a page declares. The text itself is not examined. */
final class Languages {
  private static final Pattern PRIMARY_CODE = Pattern.compile("([a-z]{2,3})(?:$|[-_,; ])");
  private static final Set<String> TWO_LETTER_CODES = Set.of(Locale.getISOLanguages());

  /** Undetermined, several, and not a language. */
  private static final Set<String> NO_LANGUAGE = Set.of("und", "mul", "zxx");

  private static final Map<String, String> RENAMED = Map.of("iw", "he", "in", "id", "ji", "yi");

  private Languages() {}

  static @Nullable String of(Metadata metadata) {
    return Stream.concat(
            Stream.of(metadata.documentLanguage()),
            metadata.linkedOrMeta(
                "inLanguage", "content-language", "og:locale", "language", "dc.language"))
        .map(tag -> PRIMARY_CODE.matcher(tag.strip().toLowerCase(Locale.ROOT)))
        .filter(Matcher::lookingAt)
        .map(match -> RENAMED.getOrDefault(match.group(1), match.group(1)))
        .filter(
            code ->
                code.length() == 2 ? TWO_LETTER_CODES.contains(code) : !NO_LANGUAGE.contains(code))
        .findFirst()
        .orElse(null);
  }
}
