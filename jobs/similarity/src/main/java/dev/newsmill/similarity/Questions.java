package dev.newsmill.similarity;

import dev.newsmill.UserError;
import dev.newsmill.similarity.library.Card;
import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.library.Vectors;
import dev.newsmill.similarity.neighbors.Wanted;
import dev.newsmill.similarity.questions.Comparison;
import dev.newsmill.similarity.questions.Likeness;
import dev.newsmill.similarity.questions.Matches;
import dev.newsmill.similarity.results.Finding;
import dev.newsmill.similarity.results.LikeFinding;
import dev.newsmill.similarity.results.QueryFinding;
import dev.newsmill.similarity.results.Resemblance;
import dev.newsmill.similarity.words.Phrase;
import java.io.IOException;
import java.util.List;

/** Answers --like and --query. */
final class Questions {
  private Questions() {}

  static Finding like(String id, Wanted wanted, Workshop shop) throws IOException {
    Library library = shop.library();
    int number =
        library
            .find(id)
            .orElseThrow(
                () ->
                    new UserError(
                        "No article has the id %s. Ids here look like %s; --query finds one by its words."
                            .formatted(id, library.catalogue().blocks().get(0).firstId())));
    Card card = library.cards(List.of(number)).get(0);
    Vectors vector = card.vector();
    Likeness likeness =
        shop.answer(
                List.of("like", id, wanted),
                Likeness.class,
                shelf ->
                    Likeness.of(
                        shop.ask(
                            "Comparing",
                            (stock, block) ->
                                Likeness.search(stock, block, number, vector, wanted)),
                        wanted))
            .value();
    LikeFinding finding =
        new LikeFinding(
            card.heading(),
            Resemblance.of(
                likeness.neighbors().stream()
                    .map(neighbor -> new Resemblance.Pair(number, neighbor))
                    .toList(),
                library));
    finding.write(shop.context().draft());
    return finding;
  }

  static Finding query(SimilaritySettings.Query query, Workshop shop) throws IOException {
    Phrase phrase = query.phrase();
    int limit = query.limit();
    Comparison comparison =
        shop.answer(
                List.of("query", query.typed(), limit),
                Comparison.class,
                shelf ->
                    Comparison.of(
                        Matches.of(
                            shop.ask(
                                "Searching",
                                (stock, block) -> Matches.search(stock, block, phrase, limit)),
                            limit),
                        shop.library()))
            .value();
    QueryFinding finding =
        new QueryFinding(
            query.typed(),
            comparison,
            shop.library().cards(comparison.matches().numbers()).stream()
                .map(Card::heading)
                .toList());
    finding.write(shop.context().draft());
    return finding;
  }
}
