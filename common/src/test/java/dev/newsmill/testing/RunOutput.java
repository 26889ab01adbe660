package dev.newsmill.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.newsmill.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a run of a job left in its output folder. */
public interface RunOutput {
  Path output();

  /** Of a file, or of a folder of parts. */
  default List<Map<String, String>> rows(String table) throws IOException {
    List<Map<String, String>> rows = new ArrayList<>();
    try (Stream<Path> files = Files.walk(output().resolve(table))) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(file, UTF_8)) {
          csv.forEach(row -> rows.add(row.getFieldsAsMap()));
        }
      }
    }
    return rows;
  }

  /** For each row, the named cells with a space between. */
  default List<String> column(String table, String... names) throws IOException {
    return rows(table).stream()
        .map(row -> String.join(" ", Stream.of(names).map(row::get).toList()))
        .toList();
  }

  default long count(String name) throws IOException {
    return Json.MAPPER
        .readTree(output().resolve("summary.json").toFile())
        .at("/counts/" + name)
        .asLong(-1);
  }
}
