package dev.newsmill.warccounter.source;

import static java.util.Objects.requireNonNull;

import dev.newsmill.Secrets;
import dev.newsmill.UserError;
import dev.newsmill.files.Storage;
import dev.newsmill.warccounter.page.Page;
import dev.newsmill.warccounter.page.UnreadablePage;
import dev.newsmill.warccounter.scan.Archive;
import dev.newsmill.warccounter.scan.Skip;
import dev.newsmill.warccounter.tally.Question;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.stream.Stream;
import org.apache.spark.rdd.InputFileBlockHolder;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.connector.metric.CustomTaskMetric;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One task's rows. It holds one record at a time, whatever the size of its files. */
final class WarcPartitionReader implements PartitionReader<InternalRow> {
  /** What a query asks of every task. */
  record Request(
      Question question,
      boolean listsSkipped,
      boolean failsOnError,
      StructType columns,
      List<Filter> filters)
      implements Serializable {}

  private static final Logger LOG = LoggerFactory.getLogger(WarcDataSource.class);
  private static final int MAX_WARNINGS = 5;

  private final Request request;
  private final PageRows pages;
  private final FilesCursor cursor;
  private final Queue<InternalRow> ready = new ArrayDeque<>();
  private @Nullable InternalRow current;
  private @Nullable Archive announced;
  private long problems;

  WarcPartitionReader(Storage storage, Request request, List<Archive> files) {
    this.request = request;
    StructType pageColumns = request.listsSkipped() ? new StructType() : request.columns();
    pages = new PageRows(request.question().engine(), pageColumns, request.filters(), this::failed);
    cursor = new FilesCursor(storage, request.question(), files, this::page, this::skipped);
  }

  @Override
  public boolean next() throws IOException {
    while (ready.isEmpty()) {
      if (!cursor.advance()) {
        return false;
      }
    }
    current = ready.remove();
    Archive file = cursor.file();
    if (!file.equals(announced)) {
      // This is where input_file_name() looks.
      InputFileBlockHolder.set(file.location(), 0, file.length());
      announced = file;
    }
    return true;
  }

  @Override
  public InternalRow get() {
    return requireNonNull(current);
  }

  private void page(Page page) throws UnreadablePage {
    InternalRow row = pages.toRow(page);
    if (row != null && !request.listsSkipped()) {
      ready.add(row);
    }
  }

  private void skipped(Skip skip) {
    if (request.listsSkipped()) {
      Object[] values = {skip.file(), skip.offset(), skip.reason()};
      ready.add(WarcSchema.project(values, WarcSchema.SKIPPED, request.columns()));
    } else {
      report(
          "%s at offset %d: %s".formatted(skip.file(), skip.offset(), skip.reason()),
          "It is skipped. To list all that is skipped, set the option table=skipped.");
    }
  }

  private void failed(Page page, String reason) {
    report(
        Secrets.mask("%s in %s: %s".formatted(page.url(), cursor.file().name(), reason)),
        "Its row has nulls for what could not be read.");
  }

  private void report(String problem, String consequence) {
    if (request.failsOnError()) {
      throw new UserError(
          "Cannot read %s. To pass over it, leave out the option on-error=fail."
              .formatted(problem));
    }
    if (++problems <= MAX_WARNINGS) {
      LOG.warn("Cannot read {}. {}", problem, consequence);
    }
  }

  @Override
  public CustomTaskMetric[] currentMetricsValues() {
    return Stream.concat(
            ScanMetric.COUNTS.stream()
                .map(count -> new ScanMetric.Value(count.label(), cursor.count(count))),
            pages.metrics())
        .toArray(CustomTaskMetric[]::new);
  }

  @Override
  public void close() throws IOException {
    if (problems > MAX_WARNINGS) {
      LOG.warn("This task could not read {} more records or pages.", problems - MAX_WARNINGS);
    }
    InputFileBlockHolder.unset();
    cursor.close();
  }
}
