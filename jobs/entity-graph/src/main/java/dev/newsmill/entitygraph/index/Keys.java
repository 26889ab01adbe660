package dev.newsmill.entitygraph.index;

import java.text.Normalizer;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Name normalisation: the keys under which names are looked up. They are part of the index's
 * format.
 */
public final class Keys {
  private static final Pattern QUALIFIER = Pattern.compile(" \\([^()]*\\)$|, .*");
  private static final Set<String> UNSPOKEN = Set.of("of", "the", "and", "for", "on", "de");

  private Keys() {}

  /**
   * The name without case, accents or punctuation: "U.S." is "us", and "Côte-d'Or" is "cote dor".
   */
  public static String of(String name) {
    StringBuilder key = new StringBuilder(name.length());
    boolean gap = false;
    String letters = Normalizer.normalize(name, Normalizer.Form.NFKD).replace("&", " and ");
    for (int at = 0; at < letters.length(); ) {
      int next = letters.codePointAt(at);
      at += Character.charCount(next);
      if (Character.isLetterOrDigit(next)) {
        key.append(gap ? " " : "").appendCodePoint(Character.toLowerCase(next));
        gap = false;
      } else if (".'’\u00ad".indexOf(next) < 0
          && Character.getType(next) != Character.NON_SPACING_MARK) {
        gap = !key.isEmpty();
      }
    }
    // Organisations spell their names one way, and papers their own way.
    return key.isEmpty() ? name : key.toString().replace("isation", "ization");
  }

  /**
   * The title as running text has it: "Paris, Texas" is "Paris", and "Mercury (planet)" "Mercury".
   */
  public static String withoutQualifier(String title) {
    return QUALIFIER.matcher(title).replaceFirst("");
  }

  /**
   * "WHO" for "World Health Organization"; empty unless the name has several words, all
   * capitalised.
   */
  public static String initials(String name) {
    StringBuilder initials = new StringBuilder();
    for (String word : StringUtils.split(name)) {
      if (Character.isUpperCase(word.charAt(0))) {
        initials.append(word.charAt(0));
      } else if (!UNSPOKEN.contains(word)) {
        return "";
      }
    }
    return initials.length() < 2 ? "" : initials.toString();
  }
}
