package dev.newsmill.bench;

import dev.newsmill.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.netpreserve.jwarc.WarcReader;
import org.netpreserve.jwarc.WarcRecord;
import org.netpreserve.jwarc.WarcResponse;

/**
 * A whole Spark application that counts a term in the text of a folder's pages: {@code WarcQuery
 * CONTENDER FOLDER TERM}. It prints the counts, and the seconds after Spark had started.
 */
public final class WarcQuery {
  private WarcQuery() {}

  public static void main(String[] args) throws IOException {
    String folder = args[1];
    String term = args[2];
    try (SparkSession spark = SparkSession.builder().appName(args[0]).getOrCreate()) {
      long started = System.nanoTime();
      long[] counts =
          switch (args[0]) {
            case "newsmill" -> query(spark.read().format("warc").load(folder), term);
            case "jwarc-jsoup" ->
                query(
                    spark.createDataset(texts(spark, folder).rdd(), Encoders.STRING()).toDF("text"),
                    term);
            case "jwarc-jsoup-rdd" ->
                texts(spark, folder)
                    .map(text -> new long[] {1, StringUtils.countMatches(text, term)})
                    .reduce((a, b) -> new long[] {a[0] + b[0], a[1] + b[1]});
            default -> throw new IllegalArgumentException("There is no contender " + args[0]);
          };
      double seconds = (System.nanoTime() - started) / 1e9;
      System.out.println(
          Json.MAPPER.valueToTree(
              Map.of("pages", counts[0], "occurrences", counts[1], "query_seconds", seconds)));
    }
  }

  private static long[] query(Dataset<Row> pages, String term) {
    Row row = pages.selectExpr("count(*)", "sum(regexp_count(text, '" + term + "'))").first();
    return new long[] {row.getLong(0), row.getLong(1)};
  }

  /** The usual method, with a task for each file. */
  private static JavaRDD<String> texts(SparkSession spark, String folder) throws IOException {
    try (Stream<Path> listed = Files.list(Path.of(folder))) {
      List<String> files = listed.map(Path::toString).sorted().toList();
      return JavaSparkContext.fromSparkContext(spark.sparkContext())
          .parallelize(files, files.size())
          .flatMap(WarcQuery::texts);
    }
  }

  private static Iterator<String> texts(String file) throws IOException {
    WarcReader reader = new WarcReader(FileChannel.open(Path.of(file)));
    return reader.records().flatMap(WarcQuery::text).iterator();
  }

  private static Stream<String> text(WarcRecord record) {
    try {
      return record instanceof WarcResponse response && JwarcWithJsoup.isPage(response.http())
          ? Stream.of(JwarcWithJsoup.text(response.http()))
          : Stream.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
