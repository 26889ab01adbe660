package dev.newsmill.warccounter.terms;

import dev.newsmill.Internal;
import dev.newsmill.warccounter.archive.Bytes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Tells whether an article that is cut from a text could hold a term. Cutting can bring a term's
 * words together, and a drop cap back to its word, so each word may stand anywhere in the text.
 */
@Internal
public final class Prefilter {
  private final Map<List<Integer>, Integer> wordNumbers = new LinkedHashMap<>();

  /** Each way for a term to be there, as the numbers of the words that it needs. */
  private final List<int[]> ways = new ArrayList<>();

  private final TermMatcher words;

  public Prefilter(Terms terms) {
    FoldedText folder = new FoldedText(terms.match());
    for (Term term : terms.all()) {
      List<List<Integer>> parts = split(TermPattern.of(term.spelling(), folder));
      ways.add(parts.stream().mapToInt(this::number).toArray());
      List<Integer> first = new ArrayList<>(parts.get(0));
      if (first.size() > 1 && first.get(1) != TermPattern.ANY_ENDING) {
        first.add(1, (int) ' ');
        parts.set(0, first);
        ways.add(parts.stream().mapToInt(this::number).toArray());
      }
    }
    words =
        TermMatcher.ofPatterns(
            wordNumbers.keySet().stream()
                .map(word -> word.stream().mapToInt(Integer::intValue).toArray())
                .toList(),
            terms.match());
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

  public boolean mayMatch(Bytes utf8) {
    words.scan(utf8);
    return words.foundTerms() > 0 && ways.stream().anyMatch(this::hasAll);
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
