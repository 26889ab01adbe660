package dev.newsmill.terms;

import dev.newsmill.Internal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Tells whether an article that is cut from a text could hold a term. Cutting can bring a term's
 * words together, and a drop cap back to its word, so each word may stand anywhere in the text.
 */
@Internal
public final class ArticlePrefilter {
  private static final int MIN_SELECTIVE_LENGTH = 3;

  private final Map<List<Integer>, Integer> wordNumbers = new LinkedHashMap<>();

  /** Each way for a term to be there, as the numbers of the words that it needs. */
  private final List<int[]> alternatives = new ArrayList<>();

  private final TermScanner words;

  public ArticlePrefilter(TermGroups terms) {
    FoldedText folder = new FoldedText(terms.match());
    for (SearchTerm term : terms.all()) {
      List<List<Integer>> parts = split(TermPattern.of(term.spelling(), folder));
      addAlternative(parts);
      List<Integer> first = parts.get(0);
      if (first.size() > 1 && first.get(1) != TermPattern.ANY_ENDING) {
        parts.set(0, afterDropCap(first));
        addAlternative(parts);
      }
    }
    words =
        TermScanner.ofPatterns(
            wordNumbers.keySet().stream()
                .map(word -> word.stream().mapToInt(Integer::intValue).toArray())
                .toList(),
            terms.match());
  }

  // Short words are on most pages, so looking for them costs time and rules little out.
  private void addAlternative(List<List<Integer>> parts) {
    List<List<Integer>> selective =
        parts.stream().filter(word -> word.size() >= MIN_SELECTIVE_LENGTH).toList();
    alternatives.add(
        (selective.isEmpty() ? parts : selective).stream().mapToInt(this::number).toArray());
  }

  /** What stands in the text where a word's first letter is set apart. */
  private static List<Integer> afterDropCap(List<Integer> word) {
    if (word.size() > MIN_SELECTIVE_LENGTH) {
      return word.subList(1, word.size());
    }
    List<Integer> spaced = new ArrayList<>(word);
    spaced.add(1, (int) ' ');
    return spaced;
  }

  private static List<List<Integer>> split(int[] pattern) {
    List<List<Integer>> parts = new ArrayList<>(List.of(new ArrayList<>()));
    for (int symbol : pattern) {
      if (symbol == ' ') {
        parts.add(new ArrayList<>());
      } else {
        parts.get(parts.size() - 1).add(symbol);
      }
    }
    return parts;
  }

  private int number(List<Integer> word) {
    return wordNumbers.computeIfAbsent(word, unused -> wordNumbers.size());
  }

  public boolean mayMatch(Utf8Slice utf8) {
    words.scan(utf8);
    return words.foundTerms() > 0 && alternatives.stream().anyMatch(this::hasAll);
  }

  private boolean hasAll(int[] numbers) {
    for (int word : numbers) {
      if (words.count(word) == 0) {
        return false;
      }
    }
    return true;
  }
}
