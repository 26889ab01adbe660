package dev.newsmill.similarity;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.size;

import dev.newsmill.corpus.Corpus;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.job.JobContext;
import dev.newsmill.similarity.copies.Clusters;
import dev.newsmill.similarity.library.Library;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.ml.feature.HashingTF;
import org.apache.spark.ml.feature.MinHashLSH;
import org.apache.spark.ml.feature.NGram;
import org.apache.spark.ml.feature.RegexTokenizer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** The search for copies beside MLlib's, both from articles in Spark's memory to verified pairs. */
record CopyTrials(SimilaritySettings settings, JobContext context) {
  private static final int HASH_TABLES = 5;

  Map<String, Object> race(int passes, int peerPasses) throws IOException {
    try (Corpus corpus = Corpus.read(settings.corpus(), context)) {
      Map<String, Object> answer = new TreeMap<>();
      answer.put(
          "seconds",
          Stopwatch.time(passes, pass -> answer.put("articles", newsmill(corpus, pass))));
      answer.put(
          "mllib_seconds",
          Stopwatch.time(peerPasses, pass -> answer.put("mllib_articles", mllib(corpus))));
      return answer;
    }
  }

  /** Sorts, cuts and stores the words anew, as the job does. Gives the articles in clusters. */
  private int newsmill(Corpus corpus, int pass) {
    ComputeContext compute = context.compute();
    Path folder = new Path(compute.scratch(), "copies-" + pass);
    Library index = new CorpusIndexer(settings, folder, compute).indexWithoutVectors(corpus);
    Clusters clusters =
        DuplicateSearch.run(
            settings.shingling(), new SimilarityContext(index, compute.sparkRunner(), compute));
    return IntStream.of(clusters.sizes(number -> true)).sum();
  }

  private long mllib(Corpus corpus) {
    Dataset<Row> bodies =
        SparkSession.active()
            .createDataFrame(
                corpus.articles().map(article -> RowFactory.create(article.id(), article.body())),
                StructType.fromDDL("id STRING, body STRING"));
    Dataset<Row> words =
        new RegexTokenizer()
            .setInputCol("body")
            .setOutputCol("words")
            .setPattern("\\W+")
            .transform(bodies);
    Dataset<Row> shingles =
        new NGram()
            .setN(settings.shingling().words())
            .setInputCol("words")
            .setOutputCol("shingles")
            .transform(words);
    Dataset<Row> sets =
        new HashingTF()
            .setNumFeatures(1 << 24)
            .setBinary(true)
            .setInputCol("shingles")
            .setOutputCol("set")
            .transform(shingles.where(size(col("shingles")).gt(0)))
            .select("id", "set")
            .cache();
    try {
      return new MinHashLSH()
          .setNumHashTables(HASH_TABLES)
          .setSeed(1)
          .setInputCol("set")
          .setOutputCol("hashes")
          .fit(sets)
          .approxSimilarityJoin(sets, sets, 1 - settings.shingling().threshold() + 1e-9)
          .where(col("datasetA.id").notEqual(col("datasetB.id")))
          .select("datasetA.id")
          .distinct()
          .count();
    } finally {
      sets.unpersist();
    }
  }
}
