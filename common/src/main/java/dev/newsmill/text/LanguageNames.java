package dev.newsmill.text;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Turns the ways in which people write a language into its ISO 639-1 code. */
final class LanguageNames {
  private static final int MAX_NAME_LENGTH = 60;
  private static final int MAX_CACHED = 1000;
  private static final Set<String> CODES = Set.of(Locale.getISOLanguages());
  private static final Pattern QUALIFIER = Pattern.compile("\\s*[-_,;/(].*", Pattern.DOTALL);

  /** "na" and "nan" are also codes, but in a table they mean that the value is missing. */
  private static final Set<String> NO_LANGUAGE =
      Set.of("", "na", "nan", "n", "und", "unknown", "none", "null", "mul", "zxx", "other");

  /** Old codes, ISO 639-2/B, single languages of a macrolanguage, and names that the JDK lacks. */
  private static final Map<String, String> ALIASES =
      pairs(
          """
          nb=no nn=no iw=he in=id ji=yi mo=ro fil=tl cn=zh jp=ja cz=cs dk=da gr=el ua=uk \
          alb=sq arm=hy baq=eu bur=my chi=zh cze=cs dut=nl fre=fr geo=ka ger=de gre=el ice=is \
          mac=mk may=ms per=fa rum=ro slo=sk tib=bo wel=cy \
          arb=ar cmn=zh ekk=et lvs=lv pes=fa swh=sw zsm=ms zhs=zh zht=zh \
          farsi=fa mandarin=zh filipino=tl flemish=nl castellano=es castilian=es bengali=bn \
          slovene=sl bokmal=no nynorsk=no brazilian=pt 简体中文=zh 繁體中文=zh 汉语=zh""");

  /** Databases name languages in the language of their interface. */
  private static final List<String> INTERFACE_LANGUAGES =
      List.of("de", "fr", "es", "it", "pt", "nl", "ru", "pl", "tr", "sv", "zh", "ja");

  private static final Map<String, Optional<String>> CACHE = new ConcurrentHashMap<>();

  private LanguageNames() {}

  static Optional<String> codeOf(String declared) {
    if (declared.length() > MAX_NAME_LENGTH) {
      return Optional.empty();
    }
    return CACHE.size() < MAX_CACHED
        ? CACHE.computeIfAbsent(declared, LanguageNames::find)
        : Optional.ofNullable(CACHE.get(declared)).orElseGet(() -> find(declared));
  }

  private static Optional<String> find(String declared) {
    String name =
        QUALIFIER.matcher(fold(StringUtils.strip(declared, " \t\r\n[]'\""))).replaceAll("");
    if (NO_LANGUAGE.contains(name)) {
      return Optional.empty();
    }
    String code = ALIASES.getOrDefault(name, CODES.contains(name) ? name : null);
    if (code == null) {
      code = named(name);
    }
    return Optional.ofNullable(code).map(found -> ALIASES.getOrDefault(found, found));
  }

  // Each table is slower to load than the one before it.
  private static @Nullable String named(String name) {
    String code = English.CODE_OF_NAME.get(name);
    if (code == null && name.contains(" ")) {
      // "Simplified Chinese", "British English"
      code = English.CODE_OF_NAME.get(StringUtils.substringAfterLast(name, " "));
      code = code != null && StringUtils.countMatches(name, ' ') == 1 ? code : null;
    }
    return code != null ? code : Foreign.CODE_OF_NAME.get(name);
  }

  private static String fold(String name) {
    return StringUtils.stripAccents(name).toLowerCase(Locale.ROOT);
  }

  private static void addNames(Map<String, String> codes, Function<Locale, String> name) {
    for (String code : Locale.getISOLanguages()) {
      codes.putIfAbsent(fold(name.apply(Locale.forLanguageTag(code))), code);
    }
  }

  private static Map<String, String> pairs(String list) {
    Map<String, String> pairs = new HashMap<>();
    for (String pair : StringUtils.split(list)) {
      pairs.put(StringUtils.substringBefore(pair, '='), StringUtils.substringAfter(pair, '='));
    }
    return pairs;
  }

  private static final class English {
    static final Map<String, String> CODE_OF_NAME = new HashMap<>();

    static {
      addNames(CODE_OF_NAME, language -> language.getDisplayLanguage(Locale.ENGLISH));
      addNames(CODE_OF_NAME, Locale::getISO3Language);
    }
  }

  private static final class Foreign {
    static final Map<String, String> CODE_OF_NAME = new HashMap<>();

    static {
      for (String in : INTERFACE_LANGUAGES) {
        addNames(CODE_OF_NAME, language -> language.getDisplayLanguage(Locale.forLanguageTag(in)));
      }
      addNames(CODE_OF_NAME, language -> language.getDisplayLanguage(language));
    }
  }
}
