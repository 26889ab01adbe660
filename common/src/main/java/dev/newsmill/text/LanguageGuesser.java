package dev.newsmill.text;

import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/**
 * Tells a text's language.
 *
 * @deprecated An analysis tells each article's language itself, with {@link TextRules#byArticle}.
 */
@Deprecated
public final class LanguageGuesser {
  private static final int LEAST_WORDS = 6;
  private static final Set<Language> UNSPACED =
      Set.of(Language.CHINESE, Language.JAPANESE, Language.KOREAN, Language.THAI);

  /** None for Chinese and the like, and empty for a text of only a few words. */
  public Optional<Language> guess(String text) {
    boolean hasEnough =
        Segmenter.isNeededFor(text)
            || StringUtils.split(text, null, LEAST_WORDS).length == LEAST_WORDS;
    return LanguageDetector.guess(text)
        .filter(code -> hasEnough)
        .flatMap(Language::of)
        .map(language -> UNSPACED.contains(language) ? Language.NONE : language);
  }
}
