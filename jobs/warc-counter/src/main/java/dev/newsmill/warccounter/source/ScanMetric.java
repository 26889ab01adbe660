package dev.newsmill.warccounter.source;

import dev.newsmill.Internal;
import dev.newsmill.warccounter.tally.Count;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.connector.metric.CustomMetric;
import org.apache.spark.sql.connector.metric.CustomSumMetric;
import org.apache.spark.sql.connector.metric.CustomTaskMetric;

/** A sum that Spark's SQL tab shows for the scan. */
@Internal
public final class ScanMetric extends CustomSumMetric {
  static final String PARSED_PAGES = "parsed_pages";
  static final String EXTRACTED_PAGES = "extracted_pages";
  static final String FAILED_PAGES = "failed_pages";

  /** These have the names and meanings of the job's counts in summary.json. */
  static final List<Count> COUNTS =
      List.of(
          Count.RECORDS,
          Count.PAGES,
          Count.SKIPPED,
          Count.UNREADABLE_PAGES,
          Count.PARTIAL_PAGES,
          Count.WRONG_CHARSET_PAGES,
          Count.NO_DATE,
          Count.SLOW_GZIP_SPLITS);

  /** One task's share of a metric. */
  record Value(String name, long value) implements CustomTaskMetric {}

  private final String name;

  /** Spark makes one by this constructor to add up the tasks' values, which needs no name. */
  public ScanMetric() {
    this("");
  }

  private ScanMetric(String name) {
    this.name = name;
  }

  static CustomMetric[] all() {
    return Stream.concat(
            COUNTS.stream().map(Count::label),
            Stream.of(PARSED_PAGES, EXTRACTED_PAGES, FAILED_PAGES))
        .map(ScanMetric::new)
        .toArray(CustomMetric[]::new);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return name.replace('_', ' ');
  }
}
