package dev.newsmill.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.CharUtils;
import org.apache.commons.lang3.StringUtils;

/** Normalizes a word: Unicode form, possessives, elided articles and case. */
final class WordNormalizer {
  private static final int MAX_WORD_LENGTH = 60;
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}&&[^\u200C]]");
  private static final Pattern DOTTED = Pattern.compile("\\p{L}(\\.\\p{L})+");
  private static final Pattern ELIDED =
      Pattern.compile("^([cdjlmnst]|\\p{L}*qu|un|(a|da|de|ne|su|que)ll)'");
  private static final Pattern MORE_ELIDED =
      Pattern.compile("^(quest|anch|dov|com|cos|senz|tutt|nessun|qualcos|mezz|vent|trent|gl|v)'");
  private static final Set<Language> ELIDING =
      Set.of(Language.FRENCH, Language.ITALIAN, Language.CATALAN);

  /** Endings follow a name after an apostrophe, as in İzmir'de and Obama's. */
  private static final Set<Language> APOSTROPHE_BEFORE_ENDING =
      Set.of(Language.TURKISH, Language.AZERBAIJANI, Language.POLISH);

  private static final Pattern KNOWN_DIGIT_WORD =
      Pattern.compile("(?i)[2-6]g|[234]d|[48]k|40[13][kb]|2fa|4x4|[48]chan");
  private static final Pattern DIGITS_AND_CAPITALS = Pattern.compile("\\d{1,3}([A-Z]{1,4})\\d*");

  /** After digits these make an ordinal, a time or an amount, as in a headline in capitals. */
  private static final Pattern UNIT =
      Pattern.compile(
          "ST|ND|RD|TH|ER?|[AP]M|[BCFGHKLMPSTVWX]|[BMT]L?N|[KMGT]([BMGTW]|WH|HZ)|CM|[MK]PH|FT|LBS?"
              + "|OZ|HRS?|MINS?|YRS?|PC?T?|CTS|DLRS|BPS?|GMT|[CE][DES]?T|USD|EUR|GBP");

  private final Language language;
  private final Locale locale;
  private final int version;

  WordNormalizer(Language language, int version) {
    this.language = language;
    this.version = version;
    locale = language.locale();
  }

  /** Normalizes everything but the case. */
  String normalized(String written) {
    if (isAscii(written)) {
      return written;
    }
    String word = INVISIBLE.matcher(written).replaceAll("");
    // NFKC would take a Thai or Lao vowel apart.
    boolean compatible = language != Language.THAI && language != Language.LAO;
    word =
        Normalizer.normalize(word, compatible ? Normalizer.Form.NFKC : Normalizer.Form.NFC)
            .replace('’', '\'')
            .replace('‘', '\'');
    boolean possessive = word.endsWith("'s") || word.endsWith("'S");
    if (possessive
        && (language == Language.ENGLISH || (version > 1 && language != Language.NONE))) {
      word = word.substring(0, word.length() - 2);
    }
    if (version > 1) {
      word = word.replace('ʼ', '\'');
      // From index 2, so that O'Neill stays whole.
      int apostrophe = APOSTROPHE_BEFORE_ENDING.contains(language) ? word.indexOf('\'', 2) : -1;
      word = apostrophe < 0 ? word : word.substring(0, apostrophe);
    }
    return DOTTED.matcher(word).matches() ? word.replace(".", "") : word;
  }

  /** In lower case, and without an elided article. */
  String form(String normalized) {
    String form = normalized.toLowerCase(locale);
    if (version > 1) {
      form = form.replace("i\u0307", "i"); // What İ becomes outside Turkish.
      form = language == Language.ITALIAN ? MORE_ELIDED.matcher(form).replaceFirst("") : form;
    }
    return ELIDING.contains(language) ? ELIDED.matcher(form).replaceFirst("") : form;
  }

  /** The form, unless Turkish rules may have made fbı of FBI. */
  String displayForm(String normalized, String form) {
    return version > 1 && form.indexOf('ı') >= 0 && isAscii(normalized) ? normalized : form;
  }

  /** False for a number, a single letter or a link. */
  boolean isWord(String normalized, String form) {
    if (form.length() == 1) {
      // One Han character or Korean syllable can be a noun, but in Chinese it is mostly a part.
      Language script = version > 1 ? Segmenter.languageOf(form.charAt(0)) : null;
      return (language == Language.JAPANESE && script == Language.CHINESE)
          || (language == Language.KOREAN && script != null);
    }
    return !form.isEmpty()
        && form.length() <= MAX_WORD_LENGTH
        && !form.startsWith("www.")
        && (Character.isLetter(form.codePointAt(0))
            || (version > 1 && isName(StringUtils.right(normalized, form.length()))));
  }

  /** 5G, 3D and 401k name things. 5m, 1990s, 3rd and 10am, in any language, are only numbers. */
  private static boolean isName(String digitFirst) {
    Matcher capitals = DIGITS_AND_CAPITALS.matcher(digitFirst);
    return KNOWN_DIGIT_WORD.matcher(digitFirst).matches()
        || (capitals.matches() && !UNIT.matcher(capitals.group(1)).matches());
  }

  private static boolean isAscii(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (!CharUtils.isAsciiAlphanumeric(word.charAt(i))) {
        return false;
      }
    }
    return true;
  }
}
