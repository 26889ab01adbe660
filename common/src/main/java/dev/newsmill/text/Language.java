package dev.newsmill.text;

import dev.newsmill.Internal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** The languages that have text rules: word segmentation and, for most, stop words and stemming. */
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
  NONE("none"),
  // The languages below came with version 2 of the text rules.
  AFRIKAANS("af"),
  ALBANIAN("sq"),
  AMHARIC("am"),
  ASSAMESE("as"),
  AZERBAIJANI("az"),
  BELARUSIAN("be"),
  BOSNIAN("bs"),
  BURMESE("my"),
  CHINESE("zh"),
  CROATIAN("hr"),
  ESPERANTO("eo"),
  GEORGIAN("ka"),
  GUJARATI("gu"),
  HEBREW("he"),
  ICELANDIC("is"),
  JAPANESE("ja"),
  KANNADA("kn"),
  KAZAKH("kk"),
  KHMER("km"),
  KINYARWANDA("rw"),
  KOREAN("ko"),
  KURDISH("ku"),
  KYRGYZ("ky"),
  LAO("lo"),
  MACEDONIAN("mk"),
  MALAGASY("mg"),
  MALAY("ms"),
  MALAYALAM("ml"),
  MALTESE("mt"),
  MARATHI("mr"),
  MONGOLIAN("mn"),
  ODIA("or"),
  PASHTO("ps"),
  POLISH("pl"),
  PUNJABI("pa"),
  SINHALA("si"),
  SLOVAK("sk"),
  SLOVENIAN("sl"),
  SWAHILI("sw"),
  TAGALOG("tl"),
  THAI("th"),
  TIBETAN("bo"),
  UKRAINIAN("uk"),
  URDU("ur"),
  UYGHUR("ug"),
  VIETNAMESE("vi"),
  WELSH("cy"),
  XHOSA("xh"),
  ZULU("zu");

  private static final Map<String, Language> OF_CODE =
      Arrays.stream(values()).collect(Collectors.toMap(Language::code, language -> language));

  private final String code;

  Language(String code) {
    this.code = code;
  }

  /** Takes a code such as de or pt-BR, or a name. */
  public static Optional<Language> of(String name) {
    return name.equalsIgnoreCase(NONE.code)
        ? Optional.of(NONE)
        : LanguageNames.codeOf(name).map(OF_CODE::get);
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

  /** False for a language that is only tokenized. */
  @Internal
  public boolean hasStopWords() {
    return this != NONE && (isInVersion1() || StopWords.hasList(this));
  }

  boolean isInVersion1() {
    return compareTo(NONE) <= 0;
  }

  Locale locale() {
    return this == NONE ? Locale.ROOT : Locale.forLanguageTag(code);
  }
}
