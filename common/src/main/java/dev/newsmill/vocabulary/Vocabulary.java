package dev.newsmill.vocabulary;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import com.carrotsearch.hppc.ObjectIntHashMap;
import dev.newsmill.text.TextRules;
import dev.newsmill.text.WordBlock;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The vocabulary of an analysis: its words and two-word phrases. A term's id is its list index. */
public record Vocabulary(TextRules rules, List<Term> terms) implements Serializable {
  private static final int NONE = -1;

  /**
   * A word, or a phrase of two. Where two phrases overlap in a text, the earlier in the list wins.
   *
   * @param stems the stem, or the two with a space between
   * @param shown its commonest form in the corpus
   */
  public record Term(String stems, String shown) implements Serializable {}

  /** Takes each term that is found. */
  interface TermConsumer {
    /** {@code second} is {@link WordBlock#GAP} unless the term is a phrase. */
    void accept(int text, int term, int first, int second);
  }

  public int size() {
    return terms.size();
  }

  public String shown(int term) {
    return terms.get(term).shown();
  }

  /** Each text of the block as the ids of its terms, in their order. */
  public List<int[]> encode(WordBlock block) {
    List<IntArrayList> texts = new ArrayList<>();
    for (int i = 0; i < block.size(); i++) {
      texts.add(new IntArrayList());
    }
    find(
        withKnownSpellings(block.withStems(rules.sharedStems())),
        (text, term, first, second) -> texts.get(text).add(term));
    return texts.stream().map(IntArrayList::toArray).toList();
  }

  /** A word of another language counts as a term that is spelt alike, unless it is one itself. */
  private WordBlock withKnownSpellings(WordBlock block) {
    if (!rules.byArticle() || !block.hasForeignStems()) {
      return block;
    }
    Set<String> known = new HashSet<>();
    Map<String, String> stemOfForm = new HashMap<>();
    for (Term term : terms) {
      List<String> stems = List.of(term.stems().split(" "));
      known.addAll(stems);
      if (stems.size() == 1) {
        stemOfForm.putIfAbsent(term.shown(), term.stems());
      }
    }
    return block.withForeignStems(
        (stem, form) -> known.contains(stem) ? stem : stemOfForm.getOrDefault(form, stem));
  }

  void find(WordBlock block, TermConsumer consumer) {
    Lookup lookup = new Lookup(block, terms);
    for (int text = 0; text < block.size(); text++) {
      int[] words = block.text(text);
      int at = 0;
      while (at < words.length) {
        int phrase = lookup.phrase(words, at);
        int nextPhrase = phrase == NONE ? NONE : lookup.phrase(words, at + 1);
        if (phrase != NONE && (nextPhrase == NONE || phrase <= nextPhrase)) {
          consumer.accept(text, phrase, words[at], words[at + 1]);
          at++;
        } else if (lookup.word(words[at]) != NONE) {
          consumer.accept(text, lookup.word(words[at]), words[at], WordBlock.GAP);
        }
        at++;
      }
    }
  }

  /** The terms, by the ids that one block has for their words. */
  private static final class Lookup {
    private final int[] stemOfWord;
    private final int[] termOfStem;
    private final LongIntHashMap phrases = new LongIntHashMap();

    Lookup(WordBlock block, List<Term> terms) {
      ObjectIntHashMap<String> stems = new ObjectIntHashMap<>();
      stemOfWord = new int[block.dictionarySize()];
      for (int word = 0; word < stemOfWord.length; word++) {
        stemOfWord[word] = stems.getOrDefault(block.stem(word), word);
        stems.put(block.stem(word), stemOfWord[word]);
      }
      termOfStem = new int[stemOfWord.length];
      Arrays.fill(termOfStem, NONE);
      for (int term = 0; term < terms.size(); term++) {
        String both = terms.get(term).stems();
        int space = both.indexOf(' ');
        int first = stems.getOrDefault(space < 0 ? both : both.substring(0, space), NONE);
        if (first != NONE && space < 0) {
          termOfStem[first] = term;
        } else if (first != NONE && stems.containsKey(both.substring(space + 1))) {
          phrases.put(UsageCounter.pair(first, stems.get(both.substring(space + 1))), term);
        }
      }
    }

    int word(int word) {
      return word == WordBlock.GAP ? NONE : termOfStem[stemOfWord[word]];
    }

    int phrase(int[] words, int at) {
      return phrases.isEmpty()
              || at + 1 == words.length
              || words[at] == WordBlock.GAP
              || words[at + 1] == WordBlock.GAP
          ? NONE
          : phrases.getOrDefault(
              UsageCounter.pair(stemOfWord[words[at]], stemOfWord[words[at + 1]]), NONE);
    }
  }
}
