package dev.newsmill.output;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import dev.newsmill.Build;
import dev.newsmill.Json;
import dev.newsmill.table.Table;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/**
 * The run summary, which is stored as summary.json.
 *
 * @param format the version of the output's layout
 * @param findings the lines that the job printed
 * @param tables by the name of their file or folder
 * @param files what the job wrote beside its tables, as NAME or FOLDER/NAME
 */
public record Summary(
    String job,
    String version,
    int format,
    Map<String, Object> settings,
    double seconds,
    Map<String, Long> counts,
    List<String> findings,
    List<String> warnings,
    Map<String, Object> runtime,
    Map<String, Table> tables,
    @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> files) {
  public static final String FILE = "summary.json";
  public static final int FORMAT = 1;

  /** The summary in a folder; empty if there is none, or if newsmill did not write it. */
  public static Optional<Summary> read(FileSystem fs, Path folder) throws IOException {
    Path file = new Path(folder, FILE);
    if (!fs.exists(file)) {
      return Optional.empty();
    }
    try (InputStream in = fs.open(file)) {
      return Optional.ofNullable(Json.MAPPER.readValue(in, Summary.class))
          .filter(summary -> summary.format > 0 && summary.job != null && summary.tables != null);
    } catch (JsonProcessingException e) {
      return Optional.empty();
    }
  }

  /** Stands in an output that grows until its first run has ended. */
  static Summary unfinished(String job, Map<String, Table> tables) {
    List<String> warnings = List.of("No run on this output has ended yet.");
    return new Summary(
        job,
        Build.version(),
        FORMAT,
        Map.of(),
        0,
        Map.of(),
        List.of(),
        warnings,
        Map.of(),
        tables,
        List.of());
  }

  String toJson() throws IOException {
    return Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(this) + "\n";
  }
}
