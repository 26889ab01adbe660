package dev.newsmill.vocabulary;

import dev.newsmill.text.WordBlock;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/** The counts of a block's single words, by stem and by form, from one pass over its texts. */
final class WordCounts {
  private static final int NONE = -1;

  /** Document frequencies and occurrences, by the block's word ids. */
  private static final class Counts {
    final int[] articles;
    final int[] occurrences;
    final int[] lastText;

    Counts(int words) {
      articles = new int[words];
      occurrences = new int[words];
      lastText = new int[words];
      Arrays.fill(lastText, NONE);
    }

    void add(int word, int text) {
      occurrences[word]++;
      articles[word] += lastText[word] == text ? 0 : 1;
      lastText[word] = text;
    }
  }

  private final WordBlock block;

  /** For each word the first with its stem, which holds the stem's counts. */
  private final int[] firstOfStem;

  private final Counts stems;
  private final Counts forms;

  /** Counts only the words whose stems are {@code wanted}. */
  WordCounts(WordBlock block, Predicate<String> wanted) {
    this.block = block;
    firstOfStem = new int[block.dictionarySize()];
    Map<String, Integer> firsts = new HashMap<>();
    for (int word = 0; word < firstOfStem.length; word++) {
      String stem = block.stem(word);
      firstOfStem[word] = wanted.test(stem) ? firsts.merge(stem, word, Math::min) : NONE;
    }
    stems = new Counts(firstOfStem.length);
    forms = new Counts(firstOfStem.length);
    for (int text = 0; text < block.size(); text++) {
      count(text);
    }
  }

  Usage byStem() {
    Usage usage = new Usage();
    for (int word = 0; word < firstOfStem.length; word++) {
      if (stems.occurrences[word] > 0) {
        usage.add(block.stem(word), stems.articles[word], stems.occurrences[word]);
      }
    }
    return usage;
  }

  /** The same, and each form's counts under its {@link TermKeys#key}. */
  Usage byStemAndForm() {
    Usage usage = byStem();
    for (int word = 0; word < firstOfStem.length; word++) {
      if (forms.occurrences[word] > 0) {
        usage.add(
            TermKeys.key(block, word, WordBlock.GAP),
            forms.articles[word],
            forms.occurrences[word]);
      }
    }
    return usage;
  }

  private void count(int text) {
    for (int word : block.text(text)) {
      if (word != WordBlock.GAP && firstOfStem[word] != NONE) {
        stems.add(firstOfStem[word], text);
        forms.add(word, text);
      }
    }
  }
}
