package dev.newsmill.warccounter;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Json;
import dev.newsmill.testing.JobRun;
import dev.newsmill.testing.LocalSpark;
import dev.newsmill.testing.RunOutput;
import dev.newsmill.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** One run of the job on a real Spark, and what it left. */
record CounterRun(Path output, Screen screen) implements RunOutput {
  static CounterRun of(Object input, Path output, String... options) throws IOException {
    return new CounterRun(
        output, JobRun.run(new WarcCounter(), List.of("--input", input), output, List.of(options)));
  }

  /** With no --input, and the crawl below a URL or folder of the test's own. */
  static CounterRun below(Object baseUrl, Path output, String... options) throws IOException {
    List<?> opening = List.of("--base-url", baseUrl, "--set", "retry-delay=10ms");
    return new CounterRun(output, JobRun.run(new WarcCounter(), opening, output, List.of(options)));
  }

  List<String> lines(String file) throws IOException {
    return Files.readAllLines(output.resolve(file));
  }

  JsonNode summary() throws IOException {
    return Json.MAPPER.readTree(output.resolve("summary.json").toFile());
  }

  Dataset<Row> parquet(String table) {
    return LocalSpark.session().read().parquet(output.resolve(table).toString());
  }

  /** All that must not depend on how the work was divided or interrupted. */
  Map<String, Object> results() throws IOException {
    Map<String, Object> results = new TreeMap<>();
    for (String file : List.of("terms.csv", "timeline.csv", "hosts.csv", "skipped.csv")) {
      results.put(file, lines(file));
    }
    results.put("counts", summary().get("counts"));
    results.put("pages", parquet("pages").toJSON().collectAsList().stream().sorted().toList());
    results.put(
        "examples", lines("report.html").stream().filter(line -> line.contains("<mark>")).toList());
    return results;
  }

  /** The results less the counts, which also tell of records that are no pages. */
  Map<String, Object> pageResults() throws IOException {
    Map<String, Object> results = results();
    results.put("counts", List.of(count("pages"), count("related_pages")));
    return results;
  }
}
