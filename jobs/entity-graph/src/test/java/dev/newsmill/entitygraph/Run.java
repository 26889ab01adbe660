package dev.newsmill.entitygraph;

import dev.newsmill.Json;
import dev.newsmill.entitygraph.index.Index;
import dev.newsmill.entitygraph.index.Layout;
import dev.newsmill.files.Storage;
import dev.newsmill.output.Summary;
import dev.newsmill.table.RowReader;
import dev.newsmill.testing.JobRun;
import dev.newsmill.testing.RunOutput;
import dev.newsmill.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;

/** One run of the job on a real Spark, and what it left. */
record Run(Path output, Screen screen) implements RunOutput {
  private static final Storage STORAGE = new Storage(new Configuration(false), true);

  static Run index(Path dumps, Path output, Object... options) throws IOException {
    return of(output, List.of("index", "--dumps", dumps), options);
  }

  static Run graph(Path index, Path output, Object... options) throws IOException {
    return of(output, List.of("graph", "--index", index, "--format", "csv"), options);
  }

  static Index open(Path index) throws IOException {
    return new Index(STORAGE, new org.apache.hadoop.fs.Path(index.toUri()));
  }

  private static Run of(Path output, List<Object> command, Object... options) throws IOException {
    return new Run(output, JobRun.run(new EntityGraph(), command, output, List.of(options)));
  }

  /** Some cells of each row, with bars between them. */
  List<String> cells(String table, String... columns) throws IOException {
    return rows(table).stream()
        .map(row -> Stream.of(columns).map(row::get).collect(Collectors.joining("|")))
        .toList();
  }

  /** Each as "source label|target label|weight". */
  List<String> edges() throws IOException {
    Map<String, String> labels =
        rows("nodes.csv").stream()
            .collect(Collectors.toMap(row -> row.get("Id"), row -> row.get("Label")));
    return rows("edges.csv").stream()
        .map(
            row ->
                String.join(
                    "|",
                    labels.get(row.get("Source")),
                    labels.get(row.get("Target")),
                    row.get("Weight")))
        .toList();
  }

  Map<String, Long> counts() throws IOException {
    return Json.MAPPER.readValue(output.resolve("summary.json").toFile(), Summary.class).counts();
  }

  /** The titles at both ends of every link in an index, with a tab between them. */
  List<String> indexedEdges() throws IOException {
    Map<Long, String> titles = titles();
    List<String> edges = new ArrayList<>();
    open(output)
        .links(
            ids(titles),
            (id, targets) ->
                Arrays.stream(targets)
                    .forEach(target -> edges.add(titles.get(id) + "\t" + titles.get(target))));
    return edges.stream().sorted().toList();
  }

  /** The same from its backlinks. */
  List<String> indexedBacklinks() throws IOException {
    Map<Long, String> titles = titles();
    List<String> edges = new ArrayList<>();
    open(output)
        .backlinks(
            ids(titles),
            (id, sources) ->
                Arrays.stream(sources)
                    .forEach(source -> edges.add(titles.get(source) + "\t" + titles.get(id))));
    return edges.stream().sorted().toList();
  }

  private Map<Long, String> titles() throws IOException {
    Map<Long, String> titles = new HashMap<>();
    for (Path part : files("pages")) {
      org.apache.hadoop.fs.Path file = new org.apache.hadoop.fs.Path(part.toUri());
      RowReader.read(
          Layout.PAGES,
          STORAGE.of(file),
          file,
          row -> titles.put(row.get("id").asLong(), row.get("title").asText()) == null);
    }
    return titles;
  }

  private static long[] ids(Map<Long, String> titles) {
    return titles.keySet().stream().mapToLong(id -> id).toArray();
  }

  private List<Path> files(String table) throws IOException {
    try (Stream<Path> files = Files.walk(output.resolve(table))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
