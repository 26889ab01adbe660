package dev.newsmill.similarity.questions;

import dev.newsmill.similarity.library.Card;
import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.neighbors.Neighbor;
import dev.newsmill.similarity.neighbors.Probe;
import dev.newsmill.text.TextRules;
import dev.newsmill.text.WordBlock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The answer to {@code --query}: the best articles for a phrase, and the similarity of every pair
 * of them.
 */
public record Comparison(Matches matches, List<Pair> pairs) {
  private static final int COMMON_WORDS = 10;

  /** Two of the best articles, by their places among those. */
  public record Pair(int one, int other, double score, List<CommonWord> words) {}

  /** A word that both articles have, and how often they have it together. */
  public record CommonWord(String word, int count) {}

  public static Comparison of(Matches matches, Library library) {
    List<Card> cards = library.cards(matches.numbers());
    List<Map<String, Integer>> counts =
        wordCounts(library.texts(matches.numbers()), library.catalogue().rules());
    Probe probe = new Probe(library.catalogue().terms());
    List<Pair> pairs = new ArrayList<>();
    for (int one = 0; one < cards.size(); one++) {
      probe.hold(cards.get(one).vector(), 0);
      for (int other = one + 1; other < cards.size(); other++) {
        double score =
            Neighbor.score(Neighbor.of(probe.times(cards.get(other).vector(), 0), other));
        pairs.add(new Pair(one, other, score, commonWords(counts.get(one), counts.get(other))));
      }
    }
    return new Comparison(matches, pairs);
  }

  // As written and not by stem, so that a reader who counts them gets the same.
  private static List<Map<String, Integer>> wordCounts(List<String> texts, TextRules rules) {
    WordBlock words = WordBlock.of(rules, texts);
    return IntStream.range(0, words.size())
        .mapToObj(
            text ->
                IntStream.of(words.text(text))
                    .filter(word -> word != WordBlock.GAP)
                    .mapToObj(words::form)
                    .collect(Collectors.toMap(form -> form, form -> 1, Integer::sum)))
        .toList();
  }

  private static List<CommonWord> commonWords(
      Map<String, Integer> some, Map<String, Integer> others) {
    return some.entrySet().stream()
        .filter(word -> others.containsKey(word.getKey()))
        .map(
            word ->
                new CommonWord(
                    word.getKey(), word.getValue() + others.getOrDefault(word.getKey(), 0)))
        .sorted(
            Comparator.comparingInt(CommonWord::count).reversed().thenComparing(CommonWord::word))
        .limit(COMMON_WORDS)
        .toList();
  }
}
