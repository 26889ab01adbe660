package dev.newsmill.text;

import com.carrotsearch.hppc.IntArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.analysis.CharArrayMap;

/** Some texts as the words that count. A word is a number in the block's own dictionary. */
public final class WordBlock implements Serializable {
  /** Stands where a stop word or punctuation parts two words. */
  public static final int GAP = -1;

  private static final long serialVersionUID = 1L;

  private final String[] forms;
  private final String[] stems;
  private final int[][] texts;

  private WordBlock(List<Stemmer.Word> words, List<int[]> texts) {
    forms = words.stream().map(Stemmer.Word::form).toArray(String[]::new);
    stems = words.stream().map(Stemmer.Word::stem).toArray(String[]::new);
    this.texts = texts.toArray(int[][]::new);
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

  /** Makes a block, analysing each spelling once. */
  public static final class Builder {
    private final Stemmer stemmer;
    private final WordCursor cursor = new WordCursor();
    private final CharArrayMap<Integer> numbers = new CharArrayMap<>(1 << 12, false);
    private final List<Stemmer.Word> words = new ArrayList<>();
    private final List<int[]> texts = new ArrayList<>();
    private final IntArrayList text = new IntArrayList();
    private long length;

    public Builder(TextRules rules) {
      stemmer = new Stemmer(rules);
    }

    public void add(String content) {
      text.elementsCount = 0;
      cursor.reset(content);
      boolean parted = false;
      while (cursor.next()) {
        int word = number();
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
      return new WordBlock(words, texts);
    }

    private int number() {
      Integer known = numbers.get(cursor.buffer(), 0, cursor.length());
      if (known != null) {
        return known;
      }
      Stemmer.Word word = stemmer.word(cursor.word());
      int number = word == null ? GAP : words.size();
      if (word != null) {
        words.add(word);
      }
      numbers.put(cursor.word(), number);
      return number;
    }
  }
}
