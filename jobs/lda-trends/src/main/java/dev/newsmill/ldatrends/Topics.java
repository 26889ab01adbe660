package dev.newsmill.ldatrends;

import dev.newsmill.UserError;
import dev.newsmill.api.Operation;
import dev.newsmill.corpus.Corpus;
import dev.newsmill.corpus.Texts;
import dev.newsmill.ldatrends.model.ModelFile;
import dev.newsmill.ldatrends.model.TopicModel;
import dev.newsmill.ldatrends.results.Answers;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Trains an LDA topic model on a DataFrame of articles, by collapsed Gibbs sampling. It finds the
 * same topics as the command {@code lda-trends} with the same options and seed.
 *
 * <pre>{@code
 * TopicsModel model = new Topics().k(20).seed(1).fit(articles);
 * model.topics().show();
 * model.timeline(articles).show();
 * }</pre>
 *
 * <p>Its further {@linkplain #option options} are:
 *
 * <ul>
 *   <li>for training: {@code max-sweeps}, {@code shards} and {@code max-driver-tokens};
 *   <li>for terms: {@code language}, {@code stop-words}, {@code min-term-articles}, {@code
 *       max-term-share}, {@code max-terms} and {@code phrases};
 *   <li>for the model's tables: {@code words}, {@code articles}, {@code period} and {@code
 *       max-by-values};
 *   <li>those of {@linkplain Operation every entry that takes articles}.
 * </ul>
 */
public final class Topics extends Operation<Topics> {
  static final List<String> TABLE_OPTIONS =
      List.of("words", "articles", "period", "shards", "max-by-values");

  /** An LDA with the command's defaults. */
  public Topics() {
    super(
        LdaTrends.NAME,
        ARTICLE_OPTIONS,
        TEXT_OPTIONS,
        TABLE_OPTIONS,
        List.of("topics", "max-sweeps", "max-driver-tokens"));
  }

  /** Sets the number of topics, which is the option {@code topics}. */
  public Topics k(int topics) {
    return option("topics", topics);
  }

  /** Has {@link #fit} choose the number of topics. {@link TopicsModel#topicCounts} shows why. */
  public Topics autoK() {
    return option("topics", "auto");
  }

  /**
   * Trains a model now. Topic 0 is the largest.
   *
   * @param articles with {@code id} and {@code body}, and the other {@linkplain Operation columns
   *     of articles} as far as they are known
   * @throws UserError if no article has a usable word
   */
  public TopicsModel fit(Dataset<Row> articles) {
    return run(
        articles.sparkSession(),
        call -> {
          TrendSettings settings = TrendSettings.read(call.settings());
          List<String> stopWords = Texts.stopWords(settings.text(), call.context());
          try (Corpus corpus = call.corpus(articles);
              TopicAnalysis analysis =
                  TopicAnalysis.train(corpus, stopWords, settings, call.context())) {
            return TopicsModel.fitted(
                articles.sparkSession(),
                analysis.model(),
                analysis.findings(analysis.topics(), Optional.empty(), Answers.NONE).topics(),
                analysis.topicChoice(),
                this);
          }
        });
  }

  TopicModel load(SparkSession spark, String path) {
    return run(spark, call -> ModelFile.load(call.context().storage(), path));
  }
}
