package dev.newsmill.ldatrends;

import dev.newsmill.testing.JobRun;
import dev.newsmill.testing.RunOutput;
import dev.newsmill.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One run of the job on a real Spark, and what it left. */
record TrendRun(Path output, Screen screen) implements RunOutput {
  static TrendRun of(Path input, Path output, String... options) throws IOException {
    return new TrendRun(output, JobRun.of(new LdaTrends(), input, output, options).screen());
  }

  /** All that must not depend on how the work was divided. */
  Map<String, Object> results() throws IOException {
    Map<String, Object> results = new TreeMap<>();
    for (String table :
        List.of(
            "topics", "topic_words", "topic_articles", "timeline", "bursts", "burst_articles")) {
      results.put(table, rows(table + ".csv"));
    }
    results.put("article_topics", rows("article_topics"));
    results.put("model", Files.readString(output.resolve("model/model.json")));
    return results;
  }
}
