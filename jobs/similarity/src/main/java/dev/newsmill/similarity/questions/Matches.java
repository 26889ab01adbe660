package dev.newsmill.similarity.questions;

import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.library.WordLists;
import dev.newsmill.similarity.store.Strings;
import dev.newsmill.similarity.words.Phrase;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The articles that have a phrase.
 *
 * @param count how many there are in all
 */
public record Matches(long count, List<Match> best) implements Serializable {
  /** BM25's allowance for the length of a text. With one phrase, its other factors rank nothing. */
  private static final double LENGTH_WEIGHT = 0.75;

  /** An article, and how much it is about the phrase. */
  public record Match(int number, double density, Phrase.Found found) implements Serializable {}

  /** Those in one block. Only a text with the phrase's words in a row is looked at. */
  public static Matches search(Library library, int block, Phrase phrase, int limit) {
    WordLists words = library.words(block);
    int[] rows =
        IntStream.range(0, words.size())
            .filter(row -> words.contains(row, phrase.wholeWords()))
            .toArray();
    List<Match> matches = new ArrayList<>();
    if (rows.length > 0) {
      Strings texts = library.texts(block);
      double usualLength = (double) library.catalogue().words() / library.layout().articles();
      for (int row : rows) {
        double length = 1 - LENGTH_WEIGHT + LENGTH_WEIGHT * words.length(row) / usualLength;
        phrase
            .findIn(texts.get(row))
            .map(
                found ->
                    new Match(
                        library.layout().first(block) + row, found.occurrences() / length, found))
            .ifPresent(matches::add);
      }
    }
    return of(List.of(new Matches(matches.size(), matches)), limit);
  }

  public static Matches of(List<Matches> parts, int limit) {
    return new Matches(
        parts.stream().mapToLong(Matches::count).sum(),
        parts.stream()
            .flatMap(part -> part.best().stream())
            .sorted(
                Comparator.comparingDouble(Match::density)
                    .reversed()
                    .thenComparingInt(Match::number))
            .limit(limit)
            .toList());
  }

  public List<Integer> numbers() {
    return best.stream().map(Match::number).toList();
  }
}
