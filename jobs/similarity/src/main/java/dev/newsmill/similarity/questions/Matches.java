package dev.newsmill.similarity.questions;

import dev.newsmill.similarity.library.Headings;
import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.library.WordLists;
import dev.newsmill.similarity.store.Strings;
import dev.newsmill.similarity.words.Phrase;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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

  /** Those in one block. */
  public static Matches search(Library library, int block, Phrase phrase, int limit) {
    Strings texts = library.texts(block);
    Headings headings = library.headings(block);
    Phrase.Searcher searcher = phrase.searcher();
    Map<Integer, Phrase.Found> byRow = new HashMap<>();
    for (int row = 0; row < texts.size(); row++) {
      Optional<Phrase.Found> found = searcher.find(texts.get(row), headings.title(row));
      if (found.isPresent()) {
        byRow.put(row, found.get());
      }
    }
    List<Match> matches = new ArrayList<>();
    if (!byRow.isEmpty()) {
      WordLists words = library.words(block);
      double usualLength = (double) library.catalogue().words() / library.layout().articles();
      byRow.forEach(
          (row, found) -> {
            double length = 1 - LENGTH_WEIGHT + LENGTH_WEIGHT * words.length(row) / usualLength;
            matches.add(
                new Match(
                    library.layout().first(block) + row, found.occurrences() / length, found));
          });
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
