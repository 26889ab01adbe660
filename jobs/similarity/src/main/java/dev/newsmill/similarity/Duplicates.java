package dev.newsmill.similarity;

import dev.newsmill.UserError;
import dev.newsmill.api.Operation;
import dev.newsmill.corpus.Corpus;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.similarity.copies.Clusters;
import dev.newsmill.similarity.library.Library;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Finds clusters of near-duplicate articles, such as the reprints of a wire story. It gives the
 * table {@code duplicates} of the command {@code similarity}.
 *
 * <pre>{@code
 * Dataset<Row> duplicates = new Duplicates().threshold(0.8).find(articles);
 * Dataset<Row> unique = articles.join(duplicates.where("NOT original").select("id"), "id", "left_anti");
 * }</pre>
 *
 * <p>Two articles are near-duplicates if the Jaccard index of their bodies' shingles, which are
 * runs of five words, reaches the threshold. MinHash proposes the pairs and each is verified, so
 * none is false, and one just at the threshold is missed about once in 500 times. A cluster holds
 * all that a chain of such pairs joins.
 *
 * <p>Its further {@linkplain #option options} are {@code shingle-words}, {@code keep-boilerplate},
 * {@code block-size} and {@code max-driver-articles}, and for the articles {@code column}, {@code
 * date-format}, {@code from}, {@code until}, {@code only-language}, {@code matching}, {@code
 * match}, {@code all-kinds} and {@code split-size}.
 *
 * @see Neighbors
 */
public final class Duplicates extends Operation<Duplicates> {
  static final List<String> OPTIONS =
      List.of(
          "duplicate-threshold",
          "shingle-words",
          "keep-boilerplate",
          "block-size",
          "max-driver-articles");

  /** A search with the default options. */
  public Duplicates() {
    super(Similarity.NAME, ARTICLE_OPTIONS, OPTIONS);
  }

  /**
   * The minimum Jaccard index of two near-duplicates, from 0.1 to 1; 0.8 by default. It is the
   * option {@code duplicate-threshold}.
   */
  public Duplicates threshold(double jaccard) {
    return option("duplicate-threshold", jaccard);
  }

  /**
   * Searches now. An article with no body is not compared.
   *
   * @param articles with an {@code id} and a {@code body}
   * @return a row for each article that is in a cluster, with the columns {@code cluster}, from 1
   *     and the largest first; {@code id}; {@code title}; {@code published}; {@code original}, true
   *     for the cluster's earliest article; {@code url}; and {@code matched_id} and {@code
   *     jaccard}, the closest article that it was verified against, and their index
   * @throws UserError if an option is invalid, or there is no article
   */
  public Dataset<Row> find(Dataset<Row> articles) {
    return run(
        articles.sparkSession(),
        call -> {
          SimilaritySettings settings = SimilaritySettings.read(call.settings());
          ComputeContext compute = call.context();
          Library index;
          try (Corpus corpus = call.corpus(articles)) {
            index =
                new CorpusIndexer(settings, compute.scratch(), compute).indexWithoutVectors(corpus);
          }
          SimilarityContext context = new SimilarityContext(index, compute.sparkRunner(), compute);
          Clusters clusters = DuplicateSearch.run(settings.shingling(), context);
          return call.dataFrame(
              new DuplicateTable(context.runner().share(clusters), context).rows());
        });
  }
}
