package dev.newsmill.text;

import com.carrotsearch.hppc.IntArrayList;
import dev.newsmill.Internal;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.apache.lucene.analysis.CharArrayMap;
import org.jspecify.annotations.Nullable;

/** Some texts as the words that count. A word is a number in the block's own dictionary. */
public final class WordBlock implements Serializable {
  /** Stands where a stop word or punctuation parts two words. */
  public static final int GAP = -1;

  private static final long serialVersionUID = 1L;

  private final String[] forms;
  private final String[] stems;
  private final int[][] texts;
  private final LanguageCounts languages;

  private WordBlock(String[] forms, String[] stems, int[][] texts, LanguageCounts languages) {
    this.forms = forms;
    this.stems = stems;
    this.texts = texts;
    this.languages = languages;
  }

  public static WordBlock of(TextRules rules, List<String> texts) {
    Builder builder = new Builder(rules);
    texts.forEach(builder::add);
    return builder.build();
  }

  public int size() {
    return texts.length;
  }

  public int[] text(int index) {
    return texts[index];
  }

  public long wordCount() {
    return Arrays.stream(texts).flatMapToInt(Arrays::stream).filter(word -> word != GAP).count();
  }

  public int dictionarySize() {
    return forms.length;
  }

  /** The word as it was written, in small letters. */
  public String form(int word) {
    return forms[word];
  }

  public String stem(int word) {
    return stems[word];
  }

  /** How many of the texts were read by each language's rules. */
  @Internal
  public LanguageCounts languages() {
    return languages;
  }

  /** This block, with each stem that is a key of {@code others} replaced. */
  @Internal
  public WordBlock withStems(Map<String, String> others) {
    if (others.isEmpty()) {
      return this;
    }
    String[] replaced =
        Arrays.stream(stems).map(stem -> others.getOrDefault(stem, stem)).toArray(String[]::new);
    return new WordBlock(forms, replaced, texts, languages);
  }

  /** Whether any word was read by another language's rules than the main one's. */
  @Internal
  public boolean hasForeignStems() {
    return Arrays.stream(stems).anyMatch(Stemmer::isForeign);
  }

  /** This block, with a new stem for each such word, from its stem and its form. */
  @Internal
  public WordBlock withForeignStems(BinaryOperator<String> newStem) {
    String[] replaced = new String[stems.length];
    Arrays.setAll(
        replaced, i -> Stemmer.isForeign(stems[i]) ? newStem.apply(stems[i], forms[i]) : stems[i]);
    return new WordBlock(forms, replaced, texts, languages);
  }

  /** Makes a block, analysing each spelling once for each language. */
  public static final class Builder {
    private final TextRules rules;
    private final WordCursor cursor = new WordCursor();
    private final Map<Language, Dictionary> dictionaries = new EnumMap<>(Language.class);
    private final LanguageCounts languages = new LanguageCounts();
    private final List<Stemmer.Word> words = new ArrayList<>();
    private final List<int[]> texts = new ArrayList<>();
    private final IntArrayList text = new IntArrayList();
    private long length;

    private record Dictionary(Stemmer stemmer, CharArrayMap<Integer> numbers) {}

    public Builder(TextRules rules) {
      this.rules = rules;
    }

    public void add(String content) {
      add(content, null);
    }

    /** The same, for a text whose language may be known already. */
    @Internal
    public void add(String content, @Nullable String declaredLanguage) {
      Language language = rules.languageOf(content, declaredLanguage);
      languages.add(language, 1);
      Dictionary own = dictionary(language);
      Language ofLatinWords = rules.ofLatinWordsIn(language);
      text.elementsCount = 0;
      rules.start(cursor, content, language);
      boolean parted = false;
      while (cursor.next()) {
        Language other = cursor.isLatin() ? ofLatinWords : cursor.dictionary();
        int word = number(other == null || other == language ? own : dictionary(other));
        if (word == GAP || (words.get(word).ambiguous() && !cursor.hasSmallLettersNearby())) {
          parted = true;
          continue;
        }
        if (!text.isEmpty() && (parted || !cursor.continuesPhrase())) {
          text.add(GAP);
        }
        text.add(word);
        parted = false;
      }
      texts.add(text.toArray());
      length += content.length();
    }

    /** The characters added so far. */
    public long length() {
      return length;
    }

    public WordBlock build() {
      return new WordBlock(
          words.stream().map(Stemmer.Word::form).toArray(String[]::new),
          words.stream().map(Stemmer.Word::stem).toArray(String[]::new),
          texts.toArray(int[][]::new),
          new LanguageCounts().add(languages));
    }

    private Dictionary dictionary(Language language) {
      return dictionaries.computeIfAbsent(
          language,
          key -> new Dictionary(new Stemmer(rules, key), new CharArrayMap<>(1 << 12, false)));
    }

    private int number(Dictionary dictionary) {
      Integer known = cursor.valueIn(dictionary.numbers());
      if (known != null) {
        return known;
      }
      Stemmer.Word word = dictionary.stemmer().word(cursor.word());
      int number = word == null ? GAP : words.size();
      if (word != null) {
        words.add(word);
      }
      dictionary.numbers().put(cursor.word(), number);
      return number;
    }
  }
}
