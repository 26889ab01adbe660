package dev.newsmill.text;

import dev.newsmill.Build;
import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.lang3.StringUtils;
import org.apache.lucene.analysis.Analyzer;

/**
 * The function words and news filler that Lucene's lists lack, from stopwords/CODE.txt. There, a
 * trailing * stands for any ending, and a leading + keeps a word that Lucene or a * would drop.
 */
final class StopWords {
  private static final Map<Language, StopWords> LOADED = new ConcurrentHashMap<>();

  /** English that other languages quote. A list keeps its own words, such as Danish "by". */
  private static final String QUOTED_ENGLISH =
      "the of and for with that this from you your have been they their which would what about"
          + " is to in on at it we be by are was were has not said will our his her she he but an as or us";

  /** Languages so close that they share a list, or that the detector confuses. */
  private static final Map<Language, List<String>> LISTS =
      Map.of(
          Language.BOSNIAN, List.of("hr"),
          Language.SERBIAN, List.of("hr"),
          Language.MALAY, List.of("id", "ms"),
          Language.DANISH, List.of("da", "no"),
          Language.NORWEGIAN, List.of("da", "no"));

  /** Lucene knows how spellings vary in these. Elsewhere it would drop accents that matter. */
  private static final Set<String> NORMALIZED = Set.of("ar", "bn", "el", "fa", "hi");

  private static final Set<String> NOT_LATIN =
      Set.of(
          StringUtils.split(
              "am ar as be bg bn bo el fa gu he hi hy ja ka kk km kn ko ky lo mk ml mn mr my ne or"
                  + " pa ps ru si ta te th ug uk ur zh"));

  private static final String SERBIAN_CYRILLIC = "абвгдђежзијклмнопрстћуфхцчш";
  private static final String SERBIAN_LATIN = "abvgdđežzijklmnoprstćufhcčš";

  private final Language language;
  private final Analyzer analyzer;
  private final Set<String> words = new HashSet<>();
  private final Set<String> prefixes = new HashSet<>();
  private final Set<String> kept = new HashSet<>();

  private StopWords(Language language) {
    this.language = language;
    analyzer = Analyzers.of(language);
    if (language != Language.NONE) {
      words.addAll(List.of(StringUtils.split(QUOTED_ENGLISH)));
    }
    if (hasList(language)) {
      for (String code : lists(language)) {
        String list = Build.resource(StopWords.class, resource(code)).replaceAll("#.*", "");
        for (String entry : StringUtils.split(Normalizer.normalize(list, Normalizer.Form.NFC))) {
          (entry.startsWith("+") ? kept : entry.endsWith("*") ? prefixes : words)
              .add(normalized(StringUtils.strip(entry, "+*")));
        }
      }
    }
  }

  static StopWords of(Language language) {
    return LOADED.computeIfAbsent(language, StopWords::new);
  }

  static boolean hasList(Language language) {
    return StopWords.class.getResource(resource(lists(language).get(0))) != null;
  }

  static boolean isWrittenInLatin(Language language) {
    return !NOT_LATIN.contains(language.code());
  }

  /** Takes a word in lower case. */
  boolean contains(String form) {
    String word = normalized(form);
    if (kept.contains(word)) {
      return false;
    }
    for (int length = 1; length <= word.length() && !prefixes.isEmpty(); length++) {
      if (prefixes.contains(word.substring(0, length))) {
        return true;
      }
    }
    // Arabic and Hebrew write "and" as a first letter.
    return words.contains(word)
        || (word.length() > 2
            && (word.charAt(0) == 'و' || word.charAt(0) == 'ו')
            && words.contains(word.substring(1)));
  }

  boolean keeps(String form) {
    return !kept.isEmpty() && kept.contains(normalized(form));
  }

  private String normalized(String word) {
    if (NORMALIZED.contains(language.code())) {
      return analyzer.normalize("", word).utf8ToString();
    }
    if (language == Language.SERBIAN && UnicodeScript.of(word.charAt(0)) != UnicodeScript.LATIN) {
      return StringUtils.replaceChars(
          word.replace("љ", "lj").replace("њ", "nj"), SERBIAN_CYRILLIC, SERBIAN_LATIN);
    }
    return language == Language.ROMANIAN
        ? StringUtils.replaceChars(word, "şţ", "șț")
        : word.replace('ё', 'е');
  }

  private static List<String> lists(Language language) {
    return LISTS.getOrDefault(language, List.of(language.code()));
  }

  private static String resource(String code) {
    return "stopwords/" + code + ".txt";
  }
}
