package dev.newsmill.bench.topics;

import dev.newsmill.Json;
import dev.newsmill.bench.Tokens;
import dev.newsmill.bench.Trial;
import dev.newsmill.job.Console;
import dev.newsmill.job.Harness;
import dev.newsmill.job.Job;
import dev.newsmill.ldatrends.LdaTrends;
import dev.newsmill.ldatrends.gibbs.SamplerTrials;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.SparkSession;

/** Does one task of bench/topics.py, and answers with a line of JSON. */
public final class TopicContenders {
  private TopicContenders() {}

  public static void main(String[] args) throws IOException {
    Object answer =
        switch (args[0]) {
          case "tokens" ->
              jobs(
                  new TokenExport(Path.of(args[2])),
                  new String[] {"--input", args[1], "--output", args[3]});
          case "read" -> {
            TimedReading reading = new TimedReading(new ArrayList<>());
            jobs(reading, new String[] {"--input", args[1], "--output", args[2]});
            yield reading.passes();
          }
          case "jobs" -> jobs(new LdaTrends(), Json.MAPPER.readValue(args[1], String[][].class));
          case "mallet" -> Mallet.run(Trial.of(args));
          case "newsmill" ->
              SamplerTrials.race(
                  Trial.of(args), Double.parseDouble(args[5]), Double.parseDouble(args[6]));
          case "sweeps" ->
              SamplerTrials.scale(Tokens.read(Path.of(args[1])), Integer.parseInt(args[2]));
          default -> throw new IllegalArgumentException("There is no task " + args[0]);
        };
    System.out.write(Json.MAPPER.writeValueAsBytes(answer));
    System.out.println();
  }

  // One Spark for all, since only their results are compared.
  private static int jobs(Job<?> job, String[]... runs) throws IOException {
    PrintStream nowhere =
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8);
    SparkSession spark =
        SparkSession.builder()
            .master("local[2]")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.ui.enabled", "false")
            .getOrCreate();
    try {
      for (String[] arguments : runs) {
        Harness.run(job, List.of(arguments), new Console(nowhere, nowhere, false));
      }
    } finally {
      spark.stop();
    }
    return runs.length;
  }
}
