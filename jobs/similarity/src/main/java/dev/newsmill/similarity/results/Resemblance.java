package dev.newsmill.similarity.results;

import dev.newsmill.articles.Heading;
import dev.newsmill.similarity.library.Card;
import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.neighbors.Neighbor;
import dev.newsmill.similarity.neighbors.Probe;
import dev.newsmill.similarity.store.Strings;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A pair of similar articles, with their cosine score and the shared words that add most to it. */
public record Resemblance(Heading one, Heading other, double score, List<String> sharedWords) {
  /** An article's number, and one of its {@link Neighbor}s. */
  public record Pair(int number, long neighbor) implements Serializable {}

  public static List<Resemblance> of(List<Pair> pairs, Library library) {
    List<Card> cards =
        library.cards(
            pairs.stream()
                .flatMap(pair -> Stream.of(pair.number(), Neighbor.number(pair.neighbor())))
                .toList());
    Strings terms = library.terms();
    Probe probe = new Probe(terms.size());
    List<Resemblance> all = new ArrayList<>();
    for (int i = 0; i < pairs.size(); i++) {
      Card one = cards.get(2 * i);
      Card other = cards.get(2 * i + 1);
      all.add(
          new Resemblance(
              one.heading(),
              other.heading(),
              Neighbor.score(pairs.get(i).neighbor()),
              terms.get(probe.hold(one.vector(), 0).sharedTerms(other.vector(), 0))));
    }
    return all;
  }

  String words() {
    return String.join(", ", sharedWords);
  }
}
