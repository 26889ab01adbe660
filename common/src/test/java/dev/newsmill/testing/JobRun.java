package dev.newsmill.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.newsmill.Json;
import dev.newsmill.job.Harness;
import dev.newsmill.job.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One run of an analysis on a real Spark, and what it left. Its large tables are CSV. */
public record JobRun(Path output, Screen screen) {
  public static JobRun of(Job<?> job, Path input, Path output, String... options)
      throws IOException {
    LocalSpark.session();
    List<String> args = new ArrayList<>(List.of("--input", input.toString(), "--format", "csv"));
    args.addAll(List.of("--output", output.toString()));
    args.addAll(List.of(options));
    Screen screen = new Screen();
    Harness.run(job, args, screen.log());
    return new JobRun(output, screen);
  }

  /** Of a file, or of a folder of parts. */
  public List<Map<String, String>> rows(String table) throws IOException {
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

  /** For each row, the named cells with a space between. */
  public List<String> column(String table, String... names) throws IOException {
    return rows(table).stream()
        .map(row -> String.join(" ", Stream.of(names).map(row::get).toList()))
        .toList();
  }

  public long count(String name) throws IOException {
    return Json.MAPPER
        .readTree(output.resolve("summary.json").toFile())
        .at("/counts/" + name)
        .asLong(-1);
  }
}
