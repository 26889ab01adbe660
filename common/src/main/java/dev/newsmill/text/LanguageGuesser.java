package dev.newsmill.text;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** Tells a text's language by whose stop words its opening uses most. */
public final class LanguageGuesser {
  private static final int OPENING = 600;
  private static final int LEAST_STOP_WORDS = 3;
  private static final double LEAST_SHARE = 0.1;
  private static final Map<String, Set<Language>> LANGUAGES_OF_WORD = stopWords();

  private final WordCursor cursor = new WordCursor();

  /** With too few stop words of any language: none for Chinese and the like, else empty. */
  public Optional<Language> guess(String text) {
    Map<Language, Integer> hits = new EnumMap<>(Language.class);
    int words = 0;
    String opening = StringUtils.left(text, OPENING).toLowerCase(Locale.ROOT);
    cursor.reset(opening);
    while (cursor.next()) {
      words++;
      for (Language language : LANGUAGES_OF_WORD.getOrDefault(cursor.word(), Set.of())) {
        hits.merge(language, 1, Integer::sum);
      }
    }
    double least = Math.max(LEAST_STOP_WORDS, LEAST_SHARE * words);
    return hits.entrySet().stream()
        .filter(entry -> entry.getValue() >= least)
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .or(() -> Optional.of(Language.NONE).filter(none -> isMostlyWithoutCase(opening)));
  }

  private static boolean isMostlyWithoutCase(String lowerCase) {
    return lowerCase
            .codePoints()
            .filter(Character::isLetter)
            .map(c -> Character.isLowerCase(c) ? -1 : 1)
            .sum()
        > 0;
  }

  private static Map<String, Set<Language>> stopWords() {
    Map<String, Set<Language>> languages = new HashMap<>();
    for (Language language : Language.values()) {
      for (Object word : Analyzers.stopWords(language)) {
        languages
            .computeIfAbsent(new String((char[]) word), key -> EnumSet.noneOf(Language.class))
            .add(language);
      }
    }
    return languages;
  }
}
