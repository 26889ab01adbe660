package dev.newsmill.text;

import com.carrotsearch.labs.langid.DetectedLanguage;
import com.carrotsearch.labs.langid.LangIdV3;
import com.carrotsearch.labs.langid.Model;
import dev.newsmill.Internal;
import java.util.Optional;
import java.util.Set;

/**
 * Language identification with langid's naive Bayes model. Answers are ISO 639-1 codes. It is
 * thread-safe, reads a bounded sample, and loads the model only for text that is not plain English.
 */
@Internal
public final class LanguageDetector {
  /** The margin in log-likelihood over the next language that makes an answer confident. */
  private static final float MIN_MARGIN = 4;

  /** Up to a headline's length, the margin must be larger. */
  private static final int HEADLINE_LETTERS = 100;

  private static final float MIN_HEADLINE_MARGIN = 12;

  /** A shorter text is mostly names, which mislead the model whatever the margin. */
  private static final int MIN_LETTERS = 40;

  /** Rare in news, and often taken for a larger neighbour. Bosnian cannot be told from Croatian. */
  private static final Set<String> EXCLUDED =
      Set.of("an", "br", "bs", "dz", "fo", "ht", "jv", "la", "lb", "oc", "qu", "se", "vo", "wa");

  private static final ThreadLocal<LangIdV3> CLASSIFIER =
      ThreadLocal.withInitial(() -> new LangIdV3(ModelHolder.MODEL));

  private record Detection(String code, boolean confident) {}

  /** Loaded on first use, and only once: the library would unpack it anew for each caller. */
  private static final class ModelHolder {
    static final Model MODEL = Model.defaultModel();
    static final Set<String> LANGUAGES = Set.copyOf(MODEL.getDetectedLanguages());
  }

  private LanguageDetector() {}

  /** Empty if the text is too short or too unclear to tell. */
  public static Optional<String> detect(String text) {
    return detection(text).filter(Detection::confident).map(Detection::code);
  }

  /** The likeliest language however short the text is. Empty only if it has no letters. */
  public static Optional<String> guess(String text) {
    return detection(text).map(Detection::code);
  }

  /**
   * Whether a text in the language {@code actual} may well be detected as {@code detected}: the two
   * are close, or the detector never answers with the first.
   */
  public static boolean mayMistake(String actual, String detected) {
    return ConfusableLanguages.areConfusable(actual, detected) || !knows(actual);
  }

  /** The code for a tag or a name, such as en-GB, ger or Französisch. Empty for und and junk. */
  public static Optional<String> codeOf(String declared) {
    return LanguageNames.codeOf(declared);
  }

  private static boolean knows(String code) {
    return code.equals("en")
        || DetectionSample.isIdentifiedByScript(code)
        || (!EXCLUDED.contains(code) && ModelHolder.LANGUAGES.contains(code));
  }

  private static Optional<Detection> detection(String text) {
    if (EnglishFastPath.matches(text)) {
      return Optional.of(new Detection("en", true));
    }
    DetectionSample sample = DetectionSample.of(DetectionSample.excerpt(text));
    if (sample.letters() == 0) {
      return Optional.empty();
    }
    boolean enough = sample.letters() >= MIN_LETTERS;
    // A few Han characters may as well be Japanese.
    return sample
        .languageOfScript()
        .map(code -> new Detection(code, enough || (sample.isOneScript() && !code.equals("zh"))))
        .or(() -> Optional.of(classify(sample)));
  }

  private static Detection classify(DetectionSample sample) {
    String text = sample.text();
    LangIdV3 classifier = CLASSIFIER.get();
    classifier.reset();
    classifier.append(text);
    String best = "";
    float first = Float.NEGATIVE_INFINITY;
    float second = first;
    for (DetectedLanguage language : classifier.rank(false)) {
      if (language.confidence <= second || EXCLUDED.contains(language.langCode)) {
        continue;
      }
      String code = ConfusableLanguages.likelier(language.langCode, text);
      if (!code.equals(best)) {
        second = Math.max(second, Math.min(first, language.confidence));
      }
      if (language.confidence > first) {
        first = language.confidence;
        best = code;
      }
    }
    boolean isHeadline = sample.letters() < HEADLINE_LETTERS;
    // Without marker words, a headline in Zulu passes for Xhosa.
    boolean hasMargin =
        isHeadline
            ? first - second >= MIN_HEADLINE_MARGIN && !best.equals("xh")
            : first - second >= MIN_MARGIN;
    Optional<String> byMarkerWords = ConfusableLanguages.byMarkerWords(best, text);
    return new Detection(
        byMarkerWords.orElse(best),
        sample.letters() >= MIN_LETTERS && (hasMargin || byMarkerWords.isPresent()));
  }
}
