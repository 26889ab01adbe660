package dev.newsmill.text;

import com.carrotsearch.hppc.IntArrayList;
import dev.newsmill.Internal;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.lucene.analysis.CharArrayMap;
import org.jspecify.annotations.Nullable;

/**
 * A block of tokenized texts, stemmed and without stop words. Each text is an array of word ids,
 * which index the block's own dictionary of forms and stems.
 */
public final class WordBlock implements Serializable {
  /** Marks a stop word or punctuation between two words, so that they form no phrase. */
  public static final int GAP = -1;

  private static final long serialVersionUID = 1L;

  private final String[] forms;
  private final String[] stems;
  private final int[][] texts;
  private final Language[] languages;

  private WordBlock(String[] forms, String[] stems, int[][] texts, Language[] languages) {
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

  /** The word as it was written, in lower case. */
  public String form(int word) {
    return forms[word];
  }

  public String stem(int word) {
    return stems[word];
  }

  /** How many of the texts were read by each language's rules. */
  @Internal
  public LanguageCounts languages() {
    LanguageCounts counts = new LanguageCounts();
    Arrays.stream(languages).forEach(language -> counts.add(language, 1));
    return counts;
  }

  /** By whose rules a text was read. */
  @Internal
  public Language language(int text) {
    return languages[text];
  }

  /**
   * This block with more words after each text. They have a space between them, and are not
   * stemmed.
   */
  @Internal
  public WordBlock followedBy(List<String> more) {
    Map<String, Integer> ids = new LinkedHashMap<>();
    int[][] longer = new int[texts.length][];
    for (int text = 0; text < texts.length; text++) {
      IntArrayList words = IntArrayList.from(texts[text]);
      for (String word : StringUtils.split(more.get(text))) {
        words.add(GAP, ids.computeIfAbsent(word, unused -> forms.length + ids.size()));
      }
      longer[text] = words.toArray();
    }
    String[] added = ids.keySet().toArray(String[]::new);
    return new WordBlock(
        ArrayUtils.addAll(forms, added), ArrayUtils.addAll(stems, added), longer, languages);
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
    private final WordTokenizer tokenizer = new WordTokenizer();
    private final Map<Language, Dictionary> dictionaries = new EnumMap<>(Language.class);
    private final List<Language> languages = new ArrayList<>();
    private final List<Stemmer.Word> words = new ArrayList<>();
    private final List<int[]> texts = new ArrayList<>();
    private final IntArrayList text = new IntArrayList();
    private long length;

    private record Dictionary(Stemmer stemmer, CharArrayMap<Integer> wordIds) {}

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
      languages.add(language);
      Dictionary own = dictionary(language);
      Language ofLatinWords = rules.ofLatinWordsIn(language);
      text.elementsCount = 0;
      rules.start(tokenizer, content, language);
      boolean afterGap = false;
      while (tokenizer.next()) {
        Language other = tokenizer.isLatin() ? ofLatinWords : tokenizer.dictionary();
        int word = wordId(other == null || other == language ? own : dictionary(other));
        if (word == GAP || (words.get(word).ambiguous() && !tokenizer.hasLowerCaseNearby())) {
          afterGap = true;
          continue;
        }
        if (!text.isEmpty() && (afterGap || !tokenizer.continuesPhrase())) {
          text.add(GAP);
        }
        text.add(word);
        afterGap = false;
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
          languages.toArray(Language[]::new));
    }

    private Dictionary dictionary(Language language) {
      return dictionaries.computeIfAbsent(
          language,
          key -> new Dictionary(new Stemmer(rules, key), new CharArrayMap<>(1 << 12, false)));
    }

    private int wordId(Dictionary dictionary) {
      Integer known = tokenizer.valueIn(dictionary.wordIds());
      if (known != null) {
        return known;
      }
      return addWord(tokenizer.word(), dictionary);
    }

    private int addWord(String written, Dictionary dictionary) {
      Stemmer.Word word = dictionary.stemmer().word(written);
      int wordId = word == null ? GAP : words.size();
      if (word != null) {
        words.add(word);
      }
      dictionary.wordIds().put(written, wordId);
      return wordId;
    }
  }
}
