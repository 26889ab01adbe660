package dev.newsmill.warccounter.source;

import dev.newsmill.files.Storage;
import dev.newsmill.report.Numbers;
import dev.newsmill.warccounter.scan.Archive;
import dev.newsmill.warccounter.scan.Batch;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.connector.metric.CustomMetric;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.SupportsPushDownFilters;
import org.apache.spark.sql.connector.read.SupportsPushDownRequiredColumns;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;

/** The plan of one query: its columns and filters, and which files each task reads. */
record WarcScan(
    SparkSession session,
    WarcOptions options,
    List<Archive> files,
    StructType readSchema,
    List<Filter> filters)
    implements Scan, org.apache.spark.sql.connector.read.Batch {

  /** Learns from Spark's optimizer what a query needs. */
  static final class Builder implements SupportsPushDownRequiredColumns, SupportsPushDownFilters {
    private final WarcOptions options;
    private final List<Archive> files;
    private StructType columns;
    private List<Filter> filters = List.of();

    Builder(WarcOptions options, List<Archive> files) {
      this.options = options;
      this.files = files;
      columns = options.schema();
    }

    @Override
    public void pruneColumns(StructType required) {
      columns = required;
    }

    /** Spark applies them all again, so they only spare the work on rows that it would drop. */
    @Override
    public Filter[] pushFilters(Filter[] all) {
      filters = Arrays.stream(all).filter(filter -> ColumnFilter.of(filter) != null).toList();
      return all;
    }

    @Override
    public Filter[] pushedFilters() {
      return filters.toArray(Filter[]::new);
    }

    @Override
    public Scan build() {
      return new WarcScan(SparkSession.active(), options, files, columns, filters);
    }
  }

  private record FileGroup(List<Archive> files) implements InputPartition {}

  private record ReaderFactory(
      Broadcast<SerializableConfiguration> hadoop, WarcPartitionReader.Request request)
      implements PartitionReaderFactory {
    @Override
    public PartitionReader<InternalRow> createReader(InputPartition partition) {
      Storage storage = new Storage(hadoop.value().value(), false);
      return new WarcPartitionReader(storage, request, ((FileGroup) partition).files());
    }
  }

  @Override
  public String description() {
    return "WarcScan %s, PushedFilters: %s".formatted(Numbers.count(files.size(), "file"), filters);
  }

  @Override
  public org.apache.spark.sql.connector.read.Batch toBatch() {
    return this;
  }

  /**
   * Packs small files as the job does, but splits no file: the job checks afterwards that each
   * split began at a real record, and a query cannot take rows back.
   */
  @Override
  public InputPartition[] planInputPartitions() {
    return Batch.plan(files, options.splitSize()).stream()
        .filter(batch -> batch.span().start() == 0)
        .map(batch -> new FileGroup(batch.archives()))
        .toArray(InputPartition[]::new);
  }

  @Override
  public PartitionReaderFactory createReaderFactory() {
    return new ReaderFactory(
        JavaSparkContext.fromSparkContext(session.sparkContext())
            .broadcast(new SerializableConfiguration(options.hadoop(session))),
        new WarcPartitionReader.Request(
            options.question(),
            options.listsSkipped(),
            options.failsOnError(),
            readSchema,
            filters));
  }

  @Override
  public CustomMetric[] supportedCustomMetrics() {
    return ScanMetric.all();
  }
}
