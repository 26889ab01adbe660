package dev.newsmill.text;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** The languages whose stop words and endings are known. Of two that fit a text, the first wins. */
public enum Language {
  ENGLISH("en"),
  ARABIC("ar"),
  ARMENIAN("hy"),
  BASQUE("eu"),
  BENGALI("bn"),
  BULGARIAN("bg"),
  CZECH("cs"),
  DANISH("da"),
  DUTCH("nl"),
  ESTONIAN("et"),
  FINNISH("fi"),
  FRENCH("fr"),
  GERMAN("de"),
  GREEK("el"),
  HINDI("hi"),
  HUNGARIAN("hu"),
  INDONESIAN("id"),
  IRISH("ga"),
  ITALIAN("it"),
  LATVIAN("lv"),
  LITHUANIAN("lt"),
  NEPALI("ne"),
  NORWEGIAN("no"),
  PERSIAN("fa"),
  ROMANIAN("ro"),
  RUSSIAN("ru"),
  SERBIAN("sr"),
  SPANISH("es"),
  PORTUGUESE("pt"),
  CATALAN("ca"),
  GALICIAN("gl"),
  SWEDISH("sv"),
  TAMIL("ta"),
  TELUGU("te"),
  TURKISH("tr"),
  /** No stop words and no stemming. */
  NONE("none");

  private final String code;

  Language(String code) {
    this.code = code;
  }

  /** Takes a code such as de or pt-BR, or a name in English. */
  public static Optional<Language> of(String name) {
    String code = name.split("[-_]", 2)[0];
    return Arrays.stream(values())
        .filter(known -> known.code.equalsIgnoreCase(code) || known.name().equalsIgnoreCase(name))
        .findFirst();
  }

  public static String codes() {
    return Arrays.stream(values()).map(Language::code).collect(Collectors.joining(", "));
  }

  public String code() {
    return code;
  }

  public String label() {
    return StringUtils.capitalize(name().toLowerCase(Locale.ROOT));
  }

  Locale locale() {
    return this == NONE ? Locale.ROOT : Locale.forLanguageTag(code);
  }
}
