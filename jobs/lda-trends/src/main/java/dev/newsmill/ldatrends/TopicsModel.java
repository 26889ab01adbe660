package dev.newsmill.ldatrends;

import dev.newsmill.UserError;
import dev.newsmill.api.LibraryCall;
import dev.newsmill.api.Operation;
import dev.newsmill.corpus.Corpus;
import dev.newsmill.ldatrends.facets.Facet;
import dev.newsmill.ldatrends.facets.FacetFindings;
import dev.newsmill.ldatrends.model.ModelFile;
import dev.newsmill.ldatrends.model.TopicModel;
import dev.newsmill.ldatrends.results.Answers;
import dev.newsmill.ldatrends.results.Findings;
import dev.newsmill.ldatrends.results.QuestionTables;
import dev.newsmill.ldatrends.results.TrendTable;
import dev.newsmill.ldatrends.topics.LabelFile;
import dev.newsmill.ldatrends.topics.Topic;
import dev.newsmill.ldatrends.topics.TopicChoice;
import dev.newsmill.ldatrends.trends.Shares;
import dev.newsmill.ldatrends.trends.Timeline;
import dev.newsmill.table.RowWriter;
import dev.newsmill.table.Table;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apache.commons.lang3.function.FailableBiFunction;
import org.apache.commons.lang3.function.FailableConsumer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;

/**
 * A trained LDA topic model, from {@link Topics#fit} or {@link #load}. Its methods give the tables
 * of the command {@code lda-trends}, for the articles that it was trained on or for new ones.
 *
 * <p>It starts with the options of the {@link Topics} that made it, but for {@code from} and {@code
 * until}. Its own {@linkplain #option options} are {@code words}, {@code articles}, {@code period}
 * and {@code max-by-values}; {@code min-term-articles}, {@code max-term-share}, {@code max-terms}
 * and {@code phrases} for the terms that may burst; {@code language}; {@code shards}; and those of
 * {@linkplain Operation every entry that takes articles}.
 */
public final class TopicsModel extends Operation<TopicsModel> {
  private final SparkSession spark;
  private final TopicModel model;

  /** The topics in the articles that it was trained on; null if it was loaded. */
  private final @Nullable List<Topic> trained;

  private final TopicChoice choice;

  private TopicsModel(
      SparkSession spark,
      TopicModel model,
      @Nullable List<Topic> trained,
      TopicChoice choice,
      Operation<?> origin) {
    super(
        LdaTrends.NAME,
        ARTICLE_OPTIONS,
        Topics.TABLE_OPTIONS,
        // The stop words are part of the model.
        TEXT_OPTIONS.stream().filter(key -> !key.equals("stop-words")).toList());
    this.spark = spark;
    this.model = model;
    this.trained = trained;
    this.choice = choice;
    inherit(origin);
  }

  static TopicsModel fitted(
      SparkSession spark, TopicModel model, List<Topic> topics, TopicChoice choice, Topics origin) {
    return new TopicsModel(spark, model, topics, choice, origin)
        .option("from", null)
        .option("until", null);
  }

  /**
   * Loads a model that was {@linkplain #save saved}, or that the command left in its output folder.
   *
   * @throws UserError if there is no model at the path
   */
  public static TopicsModel load(SparkSession spark, String path) {
    Topics defaults = new Topics();
    return new TopicsModel(spark, defaults.load(spark, path), null, TopicChoice.OF_MODEL, defaults);
  }

  /** The same model, with options that can be set apart from this one's. */
  public TopicsModel copy() {
    return new TopicsModel(spark, model, trained, choice, this);
  }

  /**
   * The same model with your own labels, by the topics' numbers. Other topics keep theirs, and
   * {@link #save} stores them all.
   *
   * @throws UserError if there is no topic of such a number
   */
  public TopicsModel withLabels(Map<Integer, String> labels) {
    return relabelled(new LabelFile("the labels", labels, Map.of()));
  }

  /** The same from a CSV file of {@code topic} and {@code label}, as for {@code --labels}. */
  public TopicsModel withLabels(String file) {
    return relabelled(run(spark, call -> LabelFile.read(file, call.context())));
  }

  /** The number of topics. */
  public int k() {
    return model.topicCount();
  }

  /**
   * The topics in the articles that the model was trained on. A saved model does not keep {@code
   * share} and {@code coherence}, so a loaded one gives null for them: use {@link
   * #topics(Dataset)}.
   *
   * @return {@code topic}, from 0; {@code label}, three terms that set it apart; {@code share}, its
   *     mean weight in the articles; {@code coherence}, the mean NPMI of its ten likeliest terms
   */
  public Dataset<Row> topics() {
    if (trained != null) {
      return run(spark, call -> table(call, TrendTable.TOPICS, only(trained)));
    }
    return withoutArticles(TrendTable.TOPICS)
        .withColumn("share", functions.lit(null).cast("double"))
        .withColumn("coherence", functions.lit(null).cast("double"));
  }

  /** The same columns as {@link #topics()}, with the shares and coherence in these articles. */
  public Dataset<Row> topics(Dataset<Row> articles) {
    return ofTopics(articles, TrendTable.TOPICS);
  }

  /**
   * Each topic's likeliest terms, as many as the option {@code words} says.
   *
   * @return {@code topic}, {@code rank} from 1, {@code word}, and {@code weight}, its probability
   */
  public Dataset<Row> topicWords() {
    return withoutArticles(TrendTable.WORDS);
  }

  /**
   * The articles in which each topic weighs most, without near-duplicates of each other, and as
   * many as the option {@code articles} says.
   *
   * @return {@code topic}, {@code rank}, {@code id}, {@code title}, {@code published}, {@code url},
   *     {@code section} and {@code weight}
   */
  public Dataset<Row> topicArticles(Dataset<Row> articles) {
    return ofTopics(articles, TrendTable.ARTICLES);
  }

  /**
   * Each article's distribution over the topics. An article with no term that the model knows has
   * no row, and a warning says how many those are.
   *
   * @return {@code id}; {@code topic}, the heaviest; {@code weights}, one for each topic
   */
  public Dataset<Row> transform(Dataset<Row> articles) {
    return applyTo(articles, (call, analysis) -> call.dataFrame(analysis.distributions().rows()));
  }

  /**
   * Each article with its dominant topic and what identifies it, to be read without a join.
   *
   * @return {@code id}, {@code topic}, {@code label}, {@code weight}, {@code title}, {@code
   *     published}, {@code url}, {@code source} and {@code section}
   */
  public Dataset<Row> articleSheet(Dataset<Row> articles) {
    return applyTo(articles, (call, analysis) -> call.dataFrame(analysis.distributions().sheet()));
  }

  /**
   * Each topic in the articles of each source, section or language.
   *
   * @param field {@code source}, {@code section} or {@code language}
   * @return {@code value}; {@code topic}; {@code articles}, those in which it is the heaviest;
   *     {@code share}, its mean weight
   */
  public Dataset<Row> topicsBy(Dataset<Row> articles, String field) {
    return by(
        articles,
        field,
        QuestionTables.TOPICS_BY,
        (analysis, facet) -> {
          Map<String, Shares> topics = analysis.topicsBy(facet);
          return rows -> QuestionTables.writeTopicsBy(facet, topics, k(), rows);
        });
  }

  /**
   * The terms that set each source, section or language apart, as many as the option {@code words}
   * says.
   *
   * @param field {@code source}, {@code section} or {@code language}
   * @return {@code value}, {@code rank} from 1, {@code word}, and {@code score}, the z-score of its
   *     log-odds ratio
   */
  public Dataset<Row> wordsBy(Dataset<Row> articles, String field) {
    return by(
        articles,
        field,
        QuestionTables.WORDS_BY,
        (analysis, facet) -> {
          Map<String, List<FacetFindings.Word>> words = analysis.wordsBy(facet);
          return rows -> QuestionTables.writeWordsBy(facet, words, rows);
        });
  }

  /**
   * The numbers of topics that {@link Topics#autoK} tried.
   *
   * @return {@code topics}; {@code log_likelihood} of held-out tokens; {@code gain} against half as
   *     many topics; {@code elbow}; {@code chosen}
   * @throws UserError if the number was given, or the model was loaded
   */
  public Dataset<Row> topicCounts() {
    if (choice.origin() != TopicChoice.Origin.AUTO) {
      throw new UserError(
          "This model tried no numbers of topics. Fit one with the option topics set to auto.");
    }
    return run(
        spark,
        call ->
            call.dataFrame(
                QuestionTables.TOPIC_COUNTS,
                rows -> QuestionTables.writeTopicCounts(choice, rows)));
  }

  /**
   * Each topic's share over time. The option {@code period} is {@code day}, {@code week}, {@code
   * month} or {@code year}, and by default suits the dates in {@code published}.
   *
   * @return {@code period}, its first day in UTC as text; {@code topic}; {@code articles}, those in
   *     which it is the heaviest; {@code share}, its mean weight
   */
  public Dataset<Row> timeline(Dataset<Row> articles) {
    return overTime(articles, TrendTable.TIMELINE);
  }

  /**
   * Whether each topic rose or fell in the last quarter of the periods.
   *
   * @return {@code topic}, {@code recent_from}, {@code earlier_share}, {@code recent_share}; {@code
   *     trend}, which is {@code rising}, {@code falling} or {@code steady}; {@code
   *     earlier_articles} and {@code recent_articles}, each a mean by period
   */
  public Dataset<Row> trends(Dataset<Row> articles) {
    return overTime(articles, TrendTable.TRENDS);
  }

  /**
   * The terms whose share of the articles jumps for a while, also those that the model lacks.
   *
   * @return {@code term}; {@code from}, {@code until} and {@code peak}, as days in text; {@code
   *     articles}; {@code score}; {@code distinct_articles}, without copies; {@code event}, which
   *     the terms that burst in the same articles share
   */
  public Dataset<Row> bursts(Dataset<Row> articles) {
    return overTime(articles, TrendTable.BURSTS);
  }

  /**
   * The best articles of each burst.
   *
   * @return {@code term}, {@code from}, {@code rank} from 1, {@code id}, {@code title}, {@code
   *     published} and {@code url}
   */
  public Dataset<Row> burstArticles(Dataset<Row> articles) {
    return overTime(articles, TrendTable.BURST_ARTICLES);
  }

  /**
   * Saves the model into a folder at any Hadoop URI, for {@link #load} or the command's {@code
   * --model}.
   *
   * @throws UserError if the folder holds a model already
   */
  public void save(String folder) {
    save(folder, false);
  }

  /** As {@link #save}, but replaces a model that is there. */
  public void overwrite(String folder) {
    save(folder, true);
  }

  private void save(String folder, boolean replace) {
    run(spark, call -> ModelFile.save(model, call.context().storage(), folder, replace));
  }

  private Dataset<Row> withoutArticles(TrendTable table) {
    return run(
        spark,
        call -> {
          int words = TrendSettings.read(call.settings()).words();
          return table(call, table, only(TopicDistributions.withoutArticles(model, words)));
        });
  }

  private Dataset<Row> ofTopics(Dataset<Row> articles, TrendTable table) {
    return applyTo(articles, (call, analysis) -> table(call, table, only(analysis.topics())));
  }

  private Dataset<Row> overTime(Dataset<Row> articles, TrendTable table) {
    return applyTo(
        articles,
        (call, analysis) -> {
          Optional<Timeline> timeline = analysis.timeline();
          if (timeline.isEmpty()) {
            call.context()
                .warn("No article has a date, so the result is empty. Add a column published.");
          }
          return table(
              call,
              table,
              analysis.findings(
                  List.of(),
                  timeline,
                  Answers.of(
                      timeline
                          .filter(
                              any ->
                                  table == TrendTable.BURSTS || table == TrendTable.BURST_ARTICLES)
                          .map(analysis::events)
                          .orElse(List.of()))));
        });
  }

  private Dataset<Row> by(
      Dataset<Row> articles,
      String field,
      Table table,
      BiFunction<TopicAnalysis, Facet, FailableConsumer<RowWriter, IOException>> rows) {
    return run(
        articles.sparkSession(),
        call -> {
          TrendSettings settings = TrendSettings.read(call.settings(), field);
          ModelOptions.requireAgreement(model, settings, List.of());
          try (Corpus corpus = call.corpus(articles)) {
            Facet facet =
                FacetSearch.values(corpus, settings.questions(), call.context()).orElseThrow();
            try (TopicAnalysis analysis =
                TopicAnalysis.apply(model, corpus, settings, call.context())) {
              return call.dataFrame(table, rows.apply(analysis, facet));
            }
          }
        });
  }

  private TopicsModel relabelled(LabelFile labels) {
    TopicModel named = labels.applyTo(model);
    return new TopicsModel(
        spark,
        named,
        trained == null ? null : TopicDistributions.labelled(trained, named),
        choice,
        this);
  }

  private Dataset<Row> applyTo(
      Dataset<Row> articles,
      FailableBiFunction<LibraryCall, TopicAnalysis, Dataset<Row>, IOException> result) {
    return run(
        articles.sparkSession(),
        call -> {
          TrendSettings settings = TrendSettings.read(call.settings());
          ModelOptions.requireAgreement(model, settings, List.of());
          try (Corpus corpus = call.corpus(articles);
              TopicAnalysis analysis =
                  TopicAnalysis.apply(model, corpus, settings, call.context())) {
            return result.apply(call, analysis);
          }
        });
  }

  private static Findings only(List<Topic> topics) {
    return new Findings(0, "", topics, Optional.empty(), List.of());
  }

  private static Dataset<Row> table(LibraryCall call, TrendTable table, Findings findings)
      throws IOException {
    return call.dataFrame(table.table(), rows -> table.write(findings, rows));
  }
}
