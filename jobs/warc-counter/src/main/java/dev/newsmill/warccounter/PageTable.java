package dev.newsmill.warccounter;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import dev.newsmill.Json;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.LargeTables;
import dev.newsmill.table.Table;
import dev.newsmill.warccounter.tally.PageCounter;
import dev.newsmill.warccounter.tally.Tally;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** Joins the batches' many files of JSON rows into the few parts of the pages table. */
final class PageTable {
  /** One task should not spend long on opening files, however small they are. */
  static final int MAX_FILES_PER_TASK = 2000;

  private static final int ROWS_PER_PART = 1_000_000;

  private PageTable() {}

  static void write(
      JobContext context, Broadcast<TaskEnvironment> environment, List<String> files, Tally tally)
      throws IOException {
    long parts = 1 + Math.max(minRows(tally) / ROWS_PER_PART, files.size() / MAX_FILES_PER_TASK);
    LargeTables.write(
        context,
        PageCounter.PAGES,
        context
            .spark()
            .parallelize(files, (int) parts)
            .flatMap(file -> rows(environment.value(), file))
            .map(PageTable::values));
  }

  private static long minRows(Tally tally) {
    return Math.max(
        IntStream.range(0, tally.examples().size()).mapToLong(tally::relatedPages).sum(),
        Arrays.stream(tally.termPages()).max().orElse(0));
  }

  /** The file is closed after the last. */
  private static MappingIterator<JsonNode> rows(TaskEnvironment environment, String file)
      throws IOException {
    InputStream in =
        environment.storage().of(environment.work().folder()).open(environment.work().file(file));
    return Json.MAPPER.readerFor(JsonNode.class).readValues(in);
  }

  private static Object[] values(JsonNode row) {
    return PageCounter.PAGES.columns().stream()
        .map(column -> value(column, row.path(column.name())))
        .toArray();
  }

  private static @Nullable Object value(Table.Column column, JsonNode value) {
    if (value.isNull()) {
      return null;
    }
    return switch (column.type()) {
      case TEXT -> value.asText();
      case TIMESTAMP -> Instant.parse(value.asText());
      case COUNTS -> Json.MAPPER.convertValue(value, new TypeReference<Map<String, Long>>() {});
      default -> Json.MAPPER.convertValue(value, Object.class);
    };
  }
}
