package dev.newsmill.text;

import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/**
 * Language identification for one text.
 *
 * @deprecated An analysis detects each article's language itself, with {@link TextRules#byArticle}.
 */
@Deprecated
public final class LanguageGuesser {
  private static final int MIN_WORDS = 6;
  private static final Set<Language> UNSPACED =
      Set.of(Language.CHINESE, Language.JAPANESE, Language.KOREAN, Language.THAI);

  /** None for Chinese and the like, and empty for a text of only a few words. */
  public Optional<Language> guess(String text) {
    boolean hasEnough =
        Segmenter.isNeededFor(text) || StringUtils.split(text, null, MIN_WORDS).length == MIN_WORDS;
    return LanguageDetector.guess(text)
        .filter(code -> hasEnough)
        .flatMap(Language::of)
        .map(language -> UNSPACED.contains(language) ? Language.NONE : language);
  }
}
