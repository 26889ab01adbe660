package dev.newsmill.ldatrends;

import dev.newsmill.UserError;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.ldatrends.model.TermRow;
import dev.newsmill.ldatrends.model.TopicModel;
import dev.newsmill.report.Numbers;
import dev.newsmill.vocabulary.Vocabulary;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.ml.clustering.LDA;
import org.apache.spark.ml.feature.CountVectorizerModel;
import org.apache.spark.ml.feature.IDF;
import org.apache.spark.ml.feature.IDFModel;
import org.apache.spark.ml.linalg.Matrix;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** Finds the topics with CountVectorizer, IDF and MLlib's LDA. */
final class MllibEngine {
  /** The alphas' sum in training, against an article's weight. Less locks in a poor start. */
  private static final double SMOOTHING = 0.25;

  private static final double ALPHA = 0.1;
  private static final double BETA = 1;
  private static final long MAX_CELLS = 20_000_000;
  private static final double MIN_COUNT = 0.05;

  private MllibEngine() {}

  static TrainedModel train(
      ShardedCorpus corpus,
      Vocabulary vocabulary,
      int topicCount,
      TrendSettings settings,
      ComputeContext context) {
    if ((long) vocabulary.size() * topicCount > MAX_CELLS) {
      throw new UserError(
          "MLlib would hold %s by %s on the driver, and the limit is %s cells. Use --engine gibbs, or lower --topics or the setting max-terms."
              .formatted(
                  Numbers.count(vocabulary.size(), "term"),
                  Numbers.count(topicCount, "topic"),
                  Numbers.count(MAX_CELLS)));
    }
    context.note("Finding " + Numbers.count(topicCount, "topic") + " with MLlib");
    // MLlib knows no other place for them, and so only the command offers this engine.
    context.spark().setCheckpointDir(context.scratch().toString());
    Dataset<Row> counts = counts(corpus, vocabulary.size(), context.session());
    IDFModel idf = new IDF().setInputCol("counts").setOutputCol("features").fit(counts);
    double smoothing = SMOOTHING * meanIdf(idf) * corpus.tokens() / corpus.articles();
    // This optimiser takes one off each prior.
    Matrix topics =
        new LDA()
            .setOptimizer("em")
            .setK(topicCount)
            .setDocConcentration(1 + ALPHA + smoothing / topicCount)
            .setTopicConcentration(1 + BETA)
            .setMaxIter(settings.mllibIterations())
            .setSeed(context.seed())
            .fit(idf.transform(counts).select("features"))
            .topicsMatrix();
    List<TermRow> rows =
        IntStream.range(0, vocabulary.size())
            .mapToObj(term -> row(topics, term, idf.idf().apply(term)))
            .toList();
    double[] alpha = new double[topicCount];
    Arrays.fill(alpha, ALPHA);
    return new TrainedModel(
        new TopicModel(vocabulary, rows, alpha, BETA),
        "Fitted by MLlib in " + Numbers.count(settings.mllibIterations(), "iteration") + ".");
  }

  private static double meanIdf(IDFModel idf) {
    long[] articles = idf.docFreq();
    return IntStream.range(0, articles.length)
            .mapToDouble(term -> articles[term] * idf.idf().apply(term))
            .sum()
        / Arrays.stream(articles).sum();
  }

  // Terms go by their numbers, so that MLlib's vocabulary is in the order of ours.
  private static Dataset<Row> counts(ShardedCorpus corpus, int termCount, SparkSession session) {
    JavaRDD<Row> rows =
        corpus
            .shards()
            .flatMap(List::iterator)
            .map(document -> RowFactory.create((Object) names(IntStream.of(document.terms()))));
    StructType schema =
        new StructType().add("terms", DataTypes.createArrayType(DataTypes.StringType, false));
    return new CountVectorizerModel(names(IntStream.range(0, termCount)))
        .setInputCol("terms")
        .setOutputCol("counts")
        .transform(session.createDataFrame(rows, schema));
  }

  private static String[] names(IntStream terms) {
    return terms.mapToObj(Integer::toString).toArray(String[]::new);
  }

  private static TermRow row(Matrix topics, int term, double idf) {
    int[] used =
        IntStream.range(0, topics.numCols())
            .filter(topic -> topics.apply(term, topic) >= MIN_COUNT)
            .toArray();
    // Rounded, since MLlib adds in the order in which tasks end.
    double[] counts =
        IntStream.of(used)
            .mapToDouble(t -> Math.rint(topics.apply(term, t) * 1000) / 1000)
            .toArray();
    return new TermRow(idf, used, counts);
  }
}
