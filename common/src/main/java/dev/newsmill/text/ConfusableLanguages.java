package dev.newsmill.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/**
 * Distinguishes languages that the detector's model confuses, by marker words: common words that
 * only one of them has.
 */
final class ConfusableLanguages {
  private static final int MIN_MARGIN = 2;

  private static final List<Map<String, Set<String>>> FAMILIES =
      List.of(
          Map.of(
              "ms",
              words(
                  "bahawa kerana iaitu berkata beliau semalam mahu selepas sahaja daripada turut"
                      + " kerajaan peratus majlis pelbagai berbeza semasa sebarang boleh datuk kes"
                      + " wang polis isnin"),
              "id",
              words(
                  "bahwa karena yaitu yakni mengatakan kemarin mau setelah saja bisa pemerintah"
                      + " persen berbagai berbeda saat kasus uang polisi senin kamis jumat ujar sudah")),
          Map.of(
              "zu", words("ukuthi uma futhi noma ngoba kusho lokhu njengoba manje ngemuva lapho"),
              "xh", words("kwaye okanye kuba xa apho emva ngoku utshilo kunye oku njengoko")),
          Map.of(
              "hi", words("है हैं में के से और नहीं था थे लिए भी यह किया"),
              "mr", words("आहे आहेत आणि नाही यांनी त्यांनी हे व मध्ये केले असे"),
              "ne", words("छ छन् पनि र भएको गर्न थियो लागि गरेको भने")),
          Map.of(
              "da", words("af hvad efter blev blevet nu mig sig ud op noget meget mellem havde"),
              "no", words("av å hva etter ble blitt nå meg seg ut opp noe mye mellom hadde")),
          Map.of(
              "af", words("nie vir sy hy hulle sal baie ek jy hierdie"),
              "nl", words("niet voor zijn hij een zal ik wordt werd deze")));

  private static final Set<String> SERBO_CROATIAN = Set.of("bs", "hr", "sr");

  private ConfusableLanguages() {}

  static boolean areConfusable(String one, String other) {
    return (SERBO_CROATIAN.contains(one) && SERBO_CROATIAN.contains(other))
        || FAMILIES.stream().anyMatch(it -> it.containsKey(one) && it.containsKey(other));
  }

  /** For languages that the model cannot distinguish at all, the more common one. */
  static String likelier(String code, String text) {
    return switch (code) {
      case "nb", "nn" -> "no";
      case "ms" -> "id";
      case "zu" -> "xh";
      // Nearly every sentence of Azerbaijani has a schwa, and Turkish has none.
      case "az" -> text.indexOf('ə') >= 0 ? "az" : "tr";
      default -> code;
    };
  }

  /**
   * The language in the family of {@code code} that a lower-case text's marker words show, if any.
   */
  static Optional<String> byMarkerWords(String code, String text) {
    for (Map<String, Set<String>> family : FAMILIES) {
      if (family.containsKey(code)) {
        List<String> words = List.of(StringUtils.split(text));
        // The model is no help at all with Zulu.
        int minMargin = family.containsKey("zu") ? 1 : MIN_MARGIN;
        long all = family.values().stream().mapToLong(own -> count(words, own)).sum();
        return family.entrySet().stream()
            .filter(it -> 2 * count(words, it.getValue()) - all >= minMargin)
            .map(Map.Entry::getKey)
            .findAny();
      }
    }
    return Optional.empty();
  }

  private static long count(List<String> words, Set<String> wanted) {
    return words.stream().filter(wanted::contains).count();
  }

  private static Set<String> words(String list) {
    return Set.of(StringUtils.split(list));
  }
}
