package dev.newsmill.text;

import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What the detector reads of a text: the words in its main script, without links.
 *
 * @param letters how many its distinct words have, where one that is a syllable counts thrice
 * @param languageOfScript present if only one language of the news is written in that script
 */
record DetectionSample(
    String text, int letters, boolean isOneScript, Optional<String> languageOfScript) {
  private static final int WINDOW = 300;
  private static final int SYLLABLE_WEIGHT = 3;
  private static final int SHORT_WORD = 3;

  /** Japanese has at least this share of kana; Chinese quotes one now and then. */
  private static final double MIN_KANA_SHARE = 0.1;

  private static final Pattern LINK = Pattern.compile("(?:https?://|www\\.|@)[!-~]+");
  private static final Map<UnicodeScript, String> LANGUAGE_OF_SCRIPT =
      Map.ofEntries(
          Map.entry(UnicodeScript.ARMENIAN, "hy"),
          Map.entry(UnicodeScript.GEORGIAN, "ka"),
          Map.entry(UnicodeScript.GREEK, "el"),
          Map.entry(UnicodeScript.GUJARATI, "gu"),
          Map.entry(UnicodeScript.GURMUKHI, "pa"),
          Map.entry(UnicodeScript.HAN, "zh"),
          Map.entry(UnicodeScript.HANGUL, "ko"),
          Map.entry(UnicodeScript.HEBREW, "he"),
          Map.entry(UnicodeScript.KANNADA, "kn"),
          Map.entry(UnicodeScript.KHMER, "km"),
          Map.entry(UnicodeScript.LAO, "lo"),
          Map.entry(UnicodeScript.MALAYALAM, "ml"),
          Map.entry(UnicodeScript.MYANMAR, "my"),
          Map.entry(UnicodeScript.ORIYA, "or"),
          Map.entry(UnicodeScript.SINHALA, "si"),
          Map.entry(UnicodeScript.TAMIL, "ta"),
          Map.entry(UnicodeScript.TELUGU, "te"),
          Map.entry(UnicodeScript.THAI, "th"),
          Map.entry(UnicodeScript.TIBETAN, "bo"));

  static boolean isIdentifiedByScript(String code) {
    return LANGUAGE_OF_SCRIPT.containsValue(code);
  }

  /** Three places of a long text, since its opening may be a credit or a notice in English. */
  static String excerpt(String text) {
    int third = text.length() / 3;
    if (third <= WINDOW) {
      return text;
    }
    return String.join(
        " ",
        text.substring(0, WINDOW),
        text.substring(third, third + WINDOW),
        text.substring(2 * third, 2 * third + WINDOW));
  }

  static DetectionSample of(String excerpt) {
    String unlinked = hasLink(excerpt) ? LINK.matcher(excerpt).replaceAll(" ") : excerpt;
    if (isAscii(unlinked)) {
      return of(unlinked, UnicodeScript.LATIN, unlinked.length(), true, Optional.empty());
    }
    String text = Normalizer.normalize(unlinked, Normalizer.Form.NFKC);
    Map<UnicodeScript, Integer> letters = new EnumMap<>(UnicodeScript.class);
    UnicodeScript[] scripts = new UnicodeScript[text.length()];
    int kana = 0;
    int all = 0;
    for (int i = 0; i < scripts.length; i++) {
      UnicodeScript script = script(text.charAt(i));
      if (script == UnicodeScript.HIRAGANA || script == UnicodeScript.KATAKANA) {
        kana += SYLLABLE_WEIGHT;
        script = UnicodeScript.HAN;
      }
      if (script != UnicodeScript.COMMON && script != UnicodeScript.INHERITED) {
        int weight = weight(script);
        letters.merge(script, weight, Integer::sum);
        all += weight;
        scripts[i] = script;
      }
    }
    if (all == 0) {
      return new DetectionSample("", 0, true, Optional.empty());
    }
    // Other scripts quote Latin names all the time, and the reverse is rare.
    UnicodeScript main = UnicodeScript.LATIN;
    int maxCount = letters.getOrDefault(main, 0) / 2;
    for (Map.Entry<UnicodeScript, Integer> count : letters.entrySet()) {
      if (count.getKey() != UnicodeScript.LATIN && count.getValue() > maxCount) {
        main = count.getKey();
        maxCount = count.getValue();
      }
    }
    int count = letters.getOrDefault(main, 0);
    StringBuilder kept = new StringBuilder();
    for (int i = 0; i < scripts.length; i++) {
      if (scripts[i] == null || scripts[i] == main) {
        kept.append(text.charAt(i));
      }
    }
    return of(
        kept.toString(),
        main,
        count,
        count == all,
        main == UnicodeScript.HAN && kana >= MIN_KANA_SHARE * count
            ? Optional.of("ja")
            : Optional.ofNullable(LANGUAGE_OF_SCRIPT.get(main)));
  }

  // The model would grow surer with each repeat of a name. Repeats of short words are evidence.
  private static DetectionSample of(
      String kept, UnicodeScript script, int letters, boolean isOneScript, Optional<String> code) {
    String text = kept.toLowerCase(Locale.ROOT).replace("i\u0307", "i");
    Set<String> seen = new HashSet<>();
    StringBuilder words = new StringBuilder(text.length() + 2).append(' ');
    int distinct = 0;
    int start = 0;
    for (int end = 0; end <= text.length(); end++) {
      if (end < text.length()
          && (isInWord(text.charAt(end)) || (end > start && text.charAt(end) == '\''))) {
        continue;
      }
      if (end > start) {
        boolean isNew = seen.add(text.substring(start, end));
        distinct += isNew ? end - start : 0;
        if (isNew || end - start <= SHORT_WORD) {
          words.append(text, start, end).append(' ');
        }
      }
      start = end + 1;
    }
    return new DetectionSample(
        words.toString(), Math.min(letters, weight(script) * distinct), isOneScript, code);
  }

  private static boolean isInWord(char lowerCase) {
    return (lowerCase >= 'a' && lowerCase <= 'z') || lowerCase > 127;
  }

  private static boolean hasLink(String text) {
    return text.contains("://") || text.contains("www.") || text.contains("@");
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }

  private static int weight(UnicodeScript script) {
    return script == UnicodeScript.HAN || script == UnicodeScript.HANGUL ? SYLLABLE_WEIGHT : 1;
  }

  private static UnicodeScript script(char c) {
    if (c < 128) {
      return Character.isLetter(c) ? UnicodeScript.LATIN : UnicodeScript.COMMON;
    }
    return Character.isAlphabetic(c) ? UnicodeScript.of(c) : UnicodeScript.COMMON;
  }
}
