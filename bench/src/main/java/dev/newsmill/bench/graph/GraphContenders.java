package dev.newsmill.bench.graph;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;

import dev.newsmill.bench.Contenders;
import dev.newsmill.entitygraph.EntityGraph;
import dev.newsmill.entitygraph.dump.DumpReader;
import dev.newsmill.job.Console;
import dev.newsmill.job.Harness;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.spark.sql.SparkSession;
import org.graphframes.GraphFrame;

/** The contenders of {@code bench/run graph}. Spark is started before any clock. */
public final class GraphContenders {
  private GraphContenders() {}

  /** Takes NAME INPUT TITLES_FILE. */
  public static void main(String[] args) throws Exception {
    Path input = Path.of(args[1]);
    Path titles = Path.of(args[2]);
    Contenders.serve(
        switch (args[0]) {
          case "parser" -> () -> parse(input);
          case "titles" -> () -> query(input, titles);
          case "plain-tables" -> () -> writePlainTables(input);
          case "graphframes" -> motif(input, Files.readAllLines(titles).toArray());
          default -> throw new IllegalArgumentException("There is no contender " + args[0]);
        });
  }

  private static Object parse(Path dump) throws IOException {
    try (DumpReader reader = new DumpReader(Files.newInputStream(dump), dump.toString())) {
      long sum = 0;
      while (reader.next()) {
        sum += reader.number(0) + reader.number(1) + reader.number(2);
      }
      return Map.of("rows", reader.rows(), "sum", sum);
    }
  }

  /** The whole job, with all its measures, tables and its report. */
  private static Object query(Path index, Path titles) throws IOException {
    Path output = index.resolveSibling("graph");
    PrintStream nowhere =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    Harness.run(
        new EntityGraph(),
        List.of(
            "graph",
            "--index",
            index.toString(),
            "--titles",
            titles.toString(),
            "--output",
            output.toString()),
        new Console(nowhere, System.err, false));
    return Files.readAllLines(output.resolve("edges.csv")).stream()
        .skip(1)
        .map(row -> row.substring(0, row.lastIndexOf(',')))
        .toList();
  }

  /** Beside the index, with redirects followed already. */
  private static Object writePlainTables(Path index) {
    SparkSession spark = spark();
    spark
        .read()
        .parquet(index + "/pages")
        .select("id", "title")
        .write()
        .parquet(index + "-plain/vertices");
    spark
        .read()
        .parquet(index + "/links")
        .select(col("id").as("src"), explode(col("targets")).as("dst"))
        .write()
        .parquet(index + "-plain/edges");
    return spark.read().parquet(index + "-plain/edges").count();
  }

  private static Callable<Object> motif(Path index, Object[] titles) {
    SparkSession spark = spark();
    return () ->
        GraphFrame.apply(
                spark.read().parquet(index + "-plain/vertices"),
                spark.read().parquet(index + "-plain/edges"))
            .find("(a)-[]->(b)")
            .where(col("a.title").isin(titles).and(col("b.title").isin(titles)))
            .select("a.id", "b.id")
            .collectAsList()
            .stream()
            .map(row -> row.getLong(0) + "," + row.getLong(1))
            .toList();
  }

  private static SparkSession spark() {
    return SparkSession.builder()
        .master("local[2]")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.ui.enabled", "false")
        .config("spark.sql.shuffle.partitions", "4")
        .getOrCreate();
  }
}
