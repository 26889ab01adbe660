package dev.newsmill.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.files.InputFiles;
import dev.newsmill.files.Storage;
import dev.newsmill.output.Summary;
import dev.newsmill.table.RowReader;
import dev.newsmill.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * What must be the same however and wherever a job ran.
 *
 * @param tables the rows of each, in a fixed order
 */
record Results(Map<String, Long> counts, Map<String, List<JsonNode>> tables) {
  static Results of(java.nio.file.Path output) throws IOException {
    Path folder = new Path(output.toUri());
    return of(new Storage(new Configuration(), true).of(folder), folder);
  }

  /** Fails unless the output is whole. */
  static Results of(FileSystem fs, Path output) throws IOException {
    assertThat(Stream.of(fs.listStatus(output)).map(file -> file.getPath().getName()))
        .contains("_SUCCESS", "report.html", "summary.json");
    Summary summary = Summary.read(fs, output).orElseThrow();
    Map<String, List<JsonNode>> tables = new TreeMap<>();
    for (Map.Entry<String, Table> table : summary.tables().entrySet()) {
      List<JsonNode> rows = new ArrayList<>();
      for (FileStatus part :
          fs.listStatus(new Path(output, table.getKey()), file -> !InputFiles.isHidden(file))) {
        RowReader.read(
            table.getValue(), fs, part.getPath(), row -> rows.add(row.without("fetched")));
      }
      rows.sort(Comparator.comparing(JsonNode::toString));
      tables.put(table.getValue().name(), rows);
    }
    return new Results(summary.counts(), tables);
  }

  List<String> column(String table, String name) {
    return tables.get(table).stream().map(row -> row.get(name).asText()).toList();
  }
}
