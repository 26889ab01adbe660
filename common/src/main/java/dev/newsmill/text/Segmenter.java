package dev.newsmill.text;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Word segmentation by dictionary, for scripts that put no spaces between words. The script chooses
 * the dictionary, so a Chinese name in English news is a word too.
 */
final class Segmenter {
  private static final char FIRST_THAI = '\u0E00';

  private Segmenter() {}

  static boolean isNeededFor(String text) {
    return isNeededFor(text.toCharArray());
  }

  static boolean isNeededFor(char[] text) {
    for (char c : text) {
      if (c > 127 && languageOf(c) != null) {
        return true;
      }
    }
    return false;
  }

  /** A copy with punctuation in the place of the characters that need a dictionary. */
  static char[] otherScripts(char[] text) {
    char[] rest = text.clone();
    for (int i = 0; i < rest.length; i++) {
      if (languageOf(rest[i]) != null) {
        rest[i] = '!';
      }
    }
    return rest;
  }

  /** In the text's order. Words that only serve the grammar may be missing. */
  static List<Segment> split(String text, Language article) {
    Set<Language> languages = EnumSet.noneOf(Language.class);
    // Han characters are Chinese, unless the article is in another language that has them.
    Language ofHan =
        article == Language.JAPANESE || article == Language.KOREAN ? article : Language.CHINESE;
    Language[] ofCharacter = new Language[text.length()];
    for (int i = 0; i < ofCharacter.length; i++) {
      Language language = languageOf(text.charAt(i));
      if (language != null) {
        ofCharacter[i] = language == Language.CHINESE ? ofHan : language;
        languages.add(ofCharacter[i]);
      }
    }
    List<Segment> segments = new ArrayList<>();
    for (Language language : languages) {
      for (Segment word : words(text, language)) {
        int at = word.start();
        while (at < word.end() && ofCharacter[at] == language) {
          at++;
        }
        if (at == word.end() && at > word.start()) {
          segments.add(word);
        }
      }
    }
    segments.sort(Comparator.comparingInt(Segment::start));
    return segments;
  }

  /** The language whose dictionary is for this character, or null if it needs none. */
  static @Nullable Language languageOf(char c) {
    if (c < FIRST_THAI) {
      return null;
    }
    if (c == 'ー' || c == 'ｰ' || c == 'ﾞ' || c == 'ﾟ') {
      return Language.JAPANESE; // These marks belong to no one script.
    }
    return switch (UnicodeScript.of(c)) {
      case HAN -> Language.CHINESE;
      case HIRAGANA, KATAKANA -> Language.JAPANESE;
      case HANGUL -> Language.KOREAN;
      case THAI -> Language.THAI;
      case LAO -> Language.LAO;
      case KHMER -> Language.KHMER;
      case MYANMAR -> Language.BURMESE;
      default -> null;
    };
  }

  private static List<Segment> words(String text, Language language) {
    return switch (language) {
      case CHINESE -> ChineseSegmenter.of(text);
      case JAPANESE -> NounTokenizer.japanese(text);
      case KOREAN -> NounTokenizer.korean(text);
      default -> southeastAsian(text, language);
    };
  }

  // ICU's dictionaries travel in the jar. Lucene's Thai tokenizer would depend on each JDK's.
  private static List<Segment> southeastAsian(String text, Language language) {
    char[] own = text.toCharArray();
    for (int i = 0; i < own.length; i++) {
      own[i] = languageOf(own[i]) == language ? own[i] : ' ';
    }
    BreakIterator breaks = BreakIterator.getWordInstance(ULocale.ROOT);
    breaks.setText(new String(own));
    List<Segment> words = new ArrayList<>();
    int start = breaks.first();
    for (int end = breaks.next(); end != BreakIterator.DONE; end = breaks.next()) {
      words.add(new Segment(start, end, language));
      start = end;
    }
    return words;
  }
}
