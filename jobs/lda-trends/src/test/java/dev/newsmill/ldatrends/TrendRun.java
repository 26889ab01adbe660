package dev.newsmill.ldatrends;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.newsmill.Json;
import dev.newsmill.job.Harness;
import dev.newsmill.testing.LocalSpark;
import dev.newsmill.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One run of the job on a real Spark, and what it left. */
record TrendRun(Path output, Screen screen) {
  static TrendRun of(Path input, Path output, String... options) throws IOException {
    LocalSpark.session();
    List<String> args = new ArrayList<>(List.of("--input", input.toString(), "--format", "csv"));
    args.addAll(List.of("--output", output.toString()));
    args.addAll(List.of(options));
    Screen screen = new Screen();
    Harness.run(new LdaTrends(), args, screen.log());
    return new TrendRun(output, screen);
  }

  /** Of a file, or of a folder of parts. */
  List<Map<String, String>> rows(String table) throws IOException {
    List<Map<String, String>> rows = new ArrayList<>();
    try (Stream<Path> files = Files.walk(output.resolve(table))) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(file, UTF_8)) {
          csv.forEach(row -> rows.add(row.getFieldsAsMap()));
        }
      }
    }
    return rows;
  }

  List<String> column(String table, String name) throws IOException {
    return rows(table).stream().map(row -> row.get(name)).toList();
  }

  long count(String name) throws IOException {
    return Json.MAPPER
        .readTree(output.resolve("summary.json").toFile())
        .at("/counts/" + name)
        .asLong(-1);
  }

  /** All that must not depend on how the work was divided. */
  Map<String, Object> results() throws IOException {
    Map<String, Object> results = new TreeMap<>();
    for (String table : List.of("topics", "topic_words", "topic_articles", "timeline", "bursts")) {
      results.put(table, rows(table + ".csv"));
    }
    results.put("article_topics", rows("article_topics"));
    results.put("model", Files.readString(output.resolve("model/model.json")));
    return results;
  }
}
