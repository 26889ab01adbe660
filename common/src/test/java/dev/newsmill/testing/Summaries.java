package dev.newsmill.testing;

import dev.newsmill.output.Draft;
import dev.newsmill.output.Summary;
import dev.newsmill.table.Table;
import java.util.List;
import java.util.Map;

/** The summary.json of an output that a test writes without running a job. */
public final class Summaries {
  private Summaries() {}

  public static Summary of(String job, Draft draft) {
    return of(job, draft.tables(), draft.files());
  }

  public static Summary of(String job, Map<String, Table> tables, List<String> files) {
    return new Summary(
        job, "1", 1, Map.of(), 0, Map.of(), List.of(), List.of(), Map.of(), tables, files);
  }
}
