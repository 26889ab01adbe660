package dev.newsmill.text;

import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** Parts languages that the detector's model confuses, by what only one of them writes. */
final class CloseLanguages {
  private static final Set<String> MALAY =
      words(
          "bahawa kerana iaitu berkata beliau semalam mahu selepas sahaja daripada turut kerajaan"
              + " peratus majlis pelbagai berbeza semasa sebarang boleh datuk kes wang polis isnin");
  private static final Set<String> INDONESIAN =
      words(
          "bahwa karena yaitu yakni mengatakan kemarin mau setelah saja bisa pemerintah persen"
              + " berbagai berbeda saat kasus uang polisi senin kamis jumat ujar tak sudah");
  private static final Set<String> ZULU =
      words("ukuthi uma futhi noma ngoba kusho lokhu njengoba manje ngemuva lapho kanye");
  private static final Set<String> XHOSA =
      words("kwaye okanye kuba xa apho emva ngoku utshilo kunye oku njengoko");

  private CloseLanguages() {}

  /** One code for all of the model's languages that are close. */
  static String group(String code) {
    return switch (code) {
      case "nb", "nn" -> "no";
      case "ms" -> "id";
      case "zu" -> "xh";
      case "az" -> "tr";
      default -> code;
    };
  }

  /** The language within a group, of a text in small letters with spaces between its words. */
  static String choose(String group, String text) {
    return switch (group) {
      case "id" -> lead(text, MALAY, INDONESIAN) > 1 ? "ms" : "id";
      case "xh" -> lead(text, ZULU, XHOSA) > 0 ? "zu" : "xh";
      // Nearly every sentence of Azerbaijani has a schwa, and Turkish has none.
      case "tr" -> text.indexOf('ə') >= 0 ? "az" : "tr";
      default -> group;
    };
  }

  /** False if nothing tells Zulu from Xhosa. In the other groups one language is far commoner. */
  static boolean isClear(String group, String text) {
    return !group.equals("xh") || lead(text, ZULU, XHOSA) != 0;
  }

  private static int lead(String text, Set<String> some, Set<String> others) {
    int lead = 0;
    for (String word : StringUtils.split(text)) {
      lead += (some.contains(word) ? 1 : 0) - (others.contains(word) ? 1 : 0);
    }
    return lead;
  }

  private static Set<String> words(String list) {
    return Set.of(StringUtils.split(list));
  }
}
