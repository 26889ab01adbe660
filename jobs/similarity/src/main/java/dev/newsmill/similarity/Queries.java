package dev.newsmill.similarity;

import dev.newsmill.UserError;
import dev.newsmill.articles.Heading;
import dev.newsmill.output.Draft;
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
import dev.newsmill.spark.Partitioned;
import java.io.IOException;
import java.util.List;

/**
 * Answers {@code --like} and {@code --query}, from the cache if it can, and writes their tables.
 */
record Queries(Library index, AnswerCache answers, RunnerChoice runners, Draft draft) {
  /** Raise it when a phrase comes to match other texts. The first rules have no number in a key. */
  private static final int MATCHING_RULES = 3;

  Finding like(String id, Wanted wanted) throws IOException {
    int number = index.find(id).orElseThrow(() -> unknown(id));
    Card card = index.cards(List.of(number)).get(0);
    List<?> key = List.of("like", id, wanted, AnswerCache.scoring(index));
    Likeness likeness = answers.find(key, Likeness.class).orElse(null);
    if (likeness == null) {
      likeness = searchNeighbors(number, card.vector(), wanted);
      answers.put(key, likeness);
    }
    List<Resemblance.Pair> pairs =
        likeness.neighbors().stream().map(it -> new Resemblance.Pair(number, it)).toList();
    LikeFinding finding = new LikeFinding(card.heading(), Resemblance.of(pairs, index));
    finding.write(draft);
    return finding;
  }

  Finding phrase(SimilaritySettings.Query query) throws IOException {
    List<?> key =
        List.of("query", MATCHING_RULES, query.typed(), query.limit(), AnswerCache.scoring(index));
    Comparison comparison = answers.find(key, Comparison.class).orElse(null);
    if (comparison == null) {
      comparison = Comparison.of(searchPhrase(query.phrase(), query.limit()), index);
      answers.put(key, comparison);
    }
    List<Heading> headings =
        index.cards(comparison.matches().numbers()).stream().map(Card::heading).toList();
    QueryFinding finding = new QueryFinding(query.typed(), comparison, headings);
    finding.write(draft);
    return finding;
  }

  private Likeness searchNeighbors(int number, Vectors vector, Wanted wanted) {
    SimilarityContext context = runners.forQueries(index);
    Partitioned<List<Long>> byBlock =
        context.eachBlock(
            (library, block) -> Likeness.search(library, block, number, vector, wanted));
    return Likeness.of(context.collect("Comparing", byBlock), wanted);
  }

  private Matches searchPhrase(Phrase phrase, int limit) {
    SimilarityContext context = runners.forQueries(index);
    Partitioned<Matches> byBlock =
        context.eachBlock((library, block) -> Matches.search(library, block, phrase, limit));
    return Matches.of(context.collect("Searching", byBlock), limit);
  }

  private UserError unknown(String id) {
    return new UserError(
        "No article has the id %s. Ids here look like %s; --query finds one by its words."
            .formatted(id, index.catalogue().blocks().get(0).firstId()));
  }
}
