package dev.newsmill.similarity;

import dev.newsmill.UserError;
import dev.newsmill.api.LibraryCall;
import dev.newsmill.api.Operation;
import dev.newsmill.corpus.Corpus;
import dev.newsmill.corpus.Texts;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.similarity.copies.Clusters;
import dev.newsmill.similarity.embeddings.EmbeddingSettings;
import dev.newsmill.similarity.library.Library;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Finds each article's nearest neighbours, by the cosine similarity of the TF-IDF vectors of their
 * titles and bodies. It gives the table {@code neighbors} of the command {@code similarity}.
 *
 * <pre>{@code
 * Dataset<Row> neighbors = new Neighbors().top(5).minScore(0.1).find(articles);
 * }</pre>
 *
 * <p>Its further {@linkplain #option options} are:
 *
 * <ul>
 *   <li>for the search, {@code max-exact-articles}, {@code candidates}, {@code block-size} and
 *       {@code max-driver-articles};
 *   <li>for the column {@code duplicate}, {@code duplicate-threshold} and {@code shingle-words};
 *   <li>for a model, {@code embedding-weight}, {@code embedding-tokens}, {@code embedding-file},
 *       {@code model-hub} and {@code model-cache};
 *   <li>for terms, {@code keep-boilerplate}, {@code language}, {@code stop-words}, {@code
 *       min-term-articles}, {@code max-term-share}, {@code max-terms} and {@code phrases};
 *   <li>for the articles, {@code column}, {@code date-format}, {@code from}, {@code until}, {@code
 *       only-language}, {@code matching}, {@code match}, {@code all-kinds} and {@code split-size}.
 * </ul>
 *
 * @see Duplicates
 */
public final class Neighbors extends Operation<Neighbors> {
  /** A search with the default options. */
  public Neighbors() {
    super(
        Similarity.NAME,
        ARTICLE_OPTIONS,
        TEXT_OPTIONS,
        Duplicates.OPTIONS,
        EmbeddingSettings.KEYS,
        List.of("top", "min-score", "method", "max-exact-articles", "candidates"));
  }

  /** How many neighbours an article gets at most: 10 by default, and up to 2,500. */
  public Neighbors top(int neighbors) {
    return option("top", neighbors);
  }

  /** Leaves out neighbours with a lower score, from 0 (the default) to 1. */
  public Neighbors minScore(double score) {
    return option("min-score", score);
  }

  /**
   * Chooses the search.
   *
   * @param method {@code "exact"} takes quadratic time. {@code "approximate"} takes about linear
   *     time, and its scores are true, but it misses some weak neighbours. {@code "auto"}, the
   *     default, is exact up to {@code max-exact-articles}, and {@linkplain #onWarning warns} when
   *     it is not.
   */
  public Neighbors method(String method) {
    return option("method", method);
  }

  /**
   * Compares by meaning too. The session needs {@code newsmill-onnx.jar} among its jars.
   *
   * @param model a sentence-embedding model in ONNX form: its name on Hugging Face, from where it
   *     is downloaded once, or a folder
   */
  public Neighbors embeddings(String model) {
    return option("embeddings", model);
  }

  /**
   * Searches now. Articles that share no term are never neighbours, so an article may have fewer
   * rows than {@link #top}, or none. Ties break by the neighbour's id, as text.
   *
   * @param articles with an {@code id}, and a {@code body}, {@code title} or {@code summary}
   * @return a row for each article and neighbour, with the columns {@code id}; {@code rank}, from
   *     1; {@code neighbor_id}; {@code score}, the cosine to six decimals; {@code shared_words}, up
   *     to five that add most to the score; and {@code duplicate}, whether the two are in one
   *     cluster of {@link Duplicates}
   * @throws UserError if an option is invalid, or there is no article
   */
  public Dataset<Row> find(Dataset<Row> articles) {
    return run(
        articles.sparkSession(),
        call -> {
          SimilaritySettings settings = SimilaritySettings.read(call.settings());
          ComputeContext compute = call.context();
          Optional<Embedder> embedder = Embedder.open(settings, compute);
          SimilarityContext words = index(articles, settings, embedder.isPresent(), call);
          SimilarityContext context =
              embedder.isEmpty() ? words : embedder.get().addTo(words, List.of());
          Clusters clusters = DuplicateSearch.run(settings.shingling(), context);
          NeighborSearch search = new NeighborSearch(settings, context);
          NeighborSearch.Plan plan = search.plan(clusters);
          if (plan.approximate() && settings.method() == SimilaritySettings.Method.AUTO) {
            compute.warn(plan.sentence());
          }
          return call.dataFrame(
              new NeighborTable(search.run(plan), context.runner().share(clusters), context)
                  .rows());
        });
  }

  static SimilarityContext index(
      Dataset<Row> articles, SimilaritySettings settings, boolean withTexts, LibraryCall call)
      throws IOException {
    ComputeContext compute = call.context();
    List<String> stopWords = Texts.stopWords(settings.text(), compute);
    try (Corpus corpus = call.corpus(articles)) {
      Library index =
          new CorpusIndexer(settings, compute.scratch(), compute)
              .index(corpus, stopWords, withTexts);
      return new SimilarityContext(index, compute.sparkRunner(), compute);
    }
  }
}
