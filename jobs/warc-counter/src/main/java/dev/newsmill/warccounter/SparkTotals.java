package dev.newsmill.warccounter;

import dev.newsmill.warccounter.results.HostRow;
import dev.newsmill.warccounter.results.Totals;
import dev.newsmill.warccounter.scan.Outcome;
import dev.newsmill.warccounter.scan.Receipt;
import dev.newsmill.warccounter.scan.Skip;
import dev.newsmill.warccounter.tally.HostTally;
import dev.newsmill.warccounter.tally.Tally;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToLongFunction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import scala.Tuple2;

/** Adds up the batches' receipts on Spark. The driver holds one partition of rows at a time. */
final class SparkTotals implements Totals {
  private static final int ROWS_PER_PARTITION = 200_000;
  private static final int RECEIPTS_PER_TASK = 100;

  private final JavaSparkContext spark;
  private final List<Outcome> outcomes;
  private final Function<String, Receipt> reader;

  SparkTotals(JavaSparkContext spark, List<Outcome> outcomes, Function<String, Receipt> reader) {
    this.spark = spark;
    this.outcomes = outcomes;
    this.reader = reader;
  }

  @Override
  public Tally tally() {
    return read(outcomes, 1 + outcomes.size() / RECEIPTS_PER_TASK)
        .map(Receipt::tally)
        .treeReduce(Tally::plus);
  }

  @Override
  public Iterator<Skip> skips() {
    List<Outcome> withSkips = outcomes.stream().filter(outcome -> outcome.skips() > 0).toList();
    if (withSkips.isEmpty()) {
      return Collections.emptyIterator();
    }
    return read(withSkips, partitions(Outcome::skips))
        .flatMap(receipt -> receipt.skips().iterator())
        .toLocalIterator();
  }

  @Override
  public Iterator<HostRow> hosts(int groups) {
    return read(outcomes, 1 + outcomes.size() / RECEIPTS_PER_TASK)
        .flatMap(receipt -> receipt.hosts().entrySet().iterator())
        .mapToPair(host -> new Tuple2<>(host.getKey(), host.getValue()))
        .reduceByKey(HostTally::plus, partitions(Outcome::hosts))
        .flatMap(host -> HostRow.of(host._1(), host._2(), groups).iterator())
        .sortBy(row -> row, true, partitions(outcome -> (long) groups * outcome.hosts()))
        .toLocalIterator();
  }

  private int partitions(ToLongFunction<Outcome> rows) {
    return (int) (1 + outcomes.stream().mapToLong(rows).sum() / ROWS_PER_PARTITION);
  }

  private JavaRDD<Receipt> read(List<Outcome> some, int tasks) {
    return spark.parallelize(some.stream().map(o -> o.batch().id()).toList(), tasks).map(reader);
  }
}
