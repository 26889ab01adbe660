package dev.newsmill.text;

import dev.newsmill.Internal;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Text analysis settings: the language, stop words and version by which text is tokenized and
 * stemmed. Stored models name their terms by stems, so the rules of a released version never
 * change.
 *
 * @param language that of all texts, or with {@code byArticle} of those too short to tell
 * @param stopWords the user's own, which are left out with any ending
 * @param byArticle each text is read by the rules of its own language
 * @param sharedStems stems that count as another language's, such as those of a name
 */
public record TextRules(
    Language language,
    List<String> stopWords,
    int version,
    boolean byArticle,
    Map<String, String> sharedStems)
    implements Serializable {
  /** The latest version. Raise it with any change to a released list, dictionary or stem. */
  public static final int VERSION = 2;

  private static final Pattern SEPARATOR = Pattern.compile("(?U)[\\s,;，、；]+");

  /** One language for all texts, by the earliest rules that it had, so that old stems still fit. */
  public TextRules(Language language, List<String> stopWords) {
    this(language, stopWords, language.isInVersion1() ? 1 : 2, false, Map.of());
  }

  /** The latest rules, with one language for all texts. */
  public static TextRules forAll(Language language, List<String> stopWords) {
    return new TextRules(language, stopWords, VERSION, false, Map.of());
  }

  /** The latest rules, with each text in its own language, or else in {@code usual}. */
  public static TextRules byArticle(Language usual, List<String> stopWords) {
    return new TextRules(usual, stopWords, VERSION, true, Map.of());
  }

  @Internal
  public TextRules withSharedStems(Map<String, String> shared) {
    return new TextRules(language, stopWords, version, byArticle, shared);
  }

  /** The words of a list, however they are separated. A # begins a comment. */
  public static List<String> wordsOf(String list) {
    TreeSet<String> words = new TreeSet<>();
    WordTokenizer tokenizer = new WordTokenizer();
    tokenizer.reset(withoutComments(list));
    while (tokenizer.next()) {
      words.add(tokenizer.word());
    }
    return List.copyOf(words);
  }

  /** The same, but an entry in a script without spaces stays whole. */
  @Internal
  public static List<String> entriesOf(String list) {
    TreeSet<String> entries = new TreeSet<>();
    SEPARATOR
        .splitAsStream(withoutComments(list))
        .forEach(it -> entries.addAll(Segmenter.isNeededFor(it) ? List.of(it) : wordsOf(it)));
    return List.copyOf(entries);
  }

  private static String withoutComments(String list) {
    return list.replaceAll("#.*", "").replace("\uFEFF", "");
  }

  Language languageOf(String text, @Nullable String declared) {
    if (!byArticle) {
      return language;
    }
    return Optional.ofNullable(declared)
        .flatMap(LanguageDetector::codeOf)
        .or(() -> LanguageDetector.detect(text))
        .map(code -> Language.of(code).orElse(Language.NONE))
        .orElse(language);
  }

  /** Latin letters in Russian or Chinese news are names and English. */
  Language ofLatinWordsIn(Language article) {
    return version == 1 || StopWords.isWrittenInLatin(article) ? article : Language.ENGLISH;
  }

  void start(WordTokenizer tokenizer, String text, Language article) {
    if (version == 1 || article == Language.NONE) {
      tokenizer.reset(text);
    } else {
      tokenizer.reset(text, article);
    }
  }
}
