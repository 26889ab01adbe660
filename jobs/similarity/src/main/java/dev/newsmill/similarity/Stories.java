package dev.newsmill.similarity;

import dev.newsmill.UserError;
import dev.newsmill.api.Operation;
import dev.newsmill.similarity.embeddings.EmbeddingSettings;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Groups articles into stories: the reports of one event, across outlets, days and languages. It
 * gives the tables {@code article_stories} and {@code stories} of the command {@code similarity},
 * joined.
 *
 * <pre>{@code
 * Dataset<Row> byArticle = new Stories().find(articles);
 * Dataset<Row> stories = byArticle.drop("id").dropDuplicates("story");
 * }</pre>
 *
 * <p>Its further {@linkplain #option options} are {@code story-days}; {@code previous}, the output
 * of a command whose stories it goes on from; and those of {@link Neighbors} for copies, terms,
 * embeddings and articles.
 *
 * @see Neighbors
 */
public final class Stories extends Operation<Stories> {
  /** A search with the default options. */
  public Stories() {
    super(
        Similarity.NAME,
        ARTICLE_OPTIONS,
        TEXT_OPTIONS,
        Duplicates.OPTIONS,
        EmbeddingSettings.KEYS,
        List.of("story-threshold", "story-days", "previous"));
  }

  /**
   * The mean score from which two groups of articles are one story, from 0.01 to 1. A higher one
   * gives smaller stories. It is the option {@code story-threshold}.
   */
  public Stories threshold(double score) {
    return option("story-threshold", score);
  }

  /** See {@link Neighbors#embeddings}. */
  public Stories embeddings(String model) {
    return option("embeddings", model);
  }

  /**
   * Searches now. Copies are in one story, and an article that matches nothing has its own.
   *
   * @param articles with an {@code id} and a {@code body}, and best with {@code title}, {@code
   *     published} and {@code source}
   * @return a row for each article, with the columns {@code id} and {@code story}, and then those
   *     of its story: {@code title}, a headline that stands for it; {@code first} and {@code last},
   *     the times of its first and last article; {@code articles}; {@code sources}, its outlets in
   *     the order in which they had it; {@code words}; and {@code first_id}, its earliest article
   * @throws UserError if an option is invalid, or there is no article
   */
  public Dataset<Row> find(Dataset<Row> articles) {
    return run(
        articles.sparkSession(),
        call -> {
          SimilaritySettings settings = SimilaritySettings.read(call.settings());
          Optional<PreviousRun> previous = PreviousRun.open(settings.stories(), call.context());
          Optional<Embedder> embedder = Embedder.open(settings, call.context());
          SimilarityContext words = Neighbors.index(articles, settings, true, call);
          StoryAnalysis analysis = new StoryAnalysis(settings, previous, words);
          SimilarityContext context =
              embedder.isEmpty()
                  ? words
                  : embedder.get().addTo(words, analysis.knownEmbeddings(embedder.get(), words));
          StoryAnalysis.Found found =
              analysis.run(context, DuplicateSearch.run(settings.shingling(), context), embedder);
          StoryTables tables = new StoryTables(found.stories(), found.context());
          Dataset<Row> stories = call.dataFrame(tables.stories());
          return call.dataFrame(tables.articleStories())
              .join(stories, "story")
              .select("id", stories.columns());
        });
  }
}
