package dev.newsmill.warccounter;

import static dev.newsmill.report.Numbers.count;

import dev.newsmill.job.ComputeContext;
import dev.newsmill.warccounter.index.Address;
import dev.newsmill.warccounter.index.AddressCount;
import dev.newsmill.warccounter.scan.AddressBatcher;
import dev.newsmill.warccounter.scan.AddressBatcher.Plan;
import dev.newsmill.warccounter.scan.AddressFile;
import dev.newsmill.warccounter.scan.Batch;
import dev.newsmill.warccounter.scan.FileSample;
import dev.newsmill.warccounter.scan.Lookups.Found;
import dev.newsmill.warccounter.scan.Outcome;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import scala.Tuple2;

/**
 * Addresses in file order, cut into batches. They are sorted by Spark and stay in the work folder;
 * the driver learns only the batches' names. The plan does not depend on the cores.
 */
record AddressPlan(List<Found> found, List<Plan> parts) {
  static final AddressPlan NONE = new AddressPlan(List.of(), List.of());

  private static final int ADDRESSES_PER_PARTITION = 200_000;
  private static final int WANTED_BATCHES = 32;
  private static final int MAX_BATCH_RECORDS = 1000;

  /** {@code wholeFiles} are read from end to end by the same run. */
  static AddressPlan of(
      ComputeContext context,
      Broadcast<TaskEnvironment> environment,
      CounterSettings settings,
      List<Found> found,
      Set<String> wholeFiles) {
    long selected = found.stream().mapToLong(Found::selected).sum();
    int partitions = (int) (1 + selected / ADDRESSES_PER_PARTITION);
    JavaRDD<Address> addresses =
        context
            .spark()
            .parallelize(found.stream().map(Found::file).toList(), partitions)
            .flatMap(
                file ->
                    AddressFile.read(
                        environment.value().storage(), environment.value().work(), file));
    AddressBatcher.Rules rules =
        new AddressBatcher.Rules(
            Math.min(1 + selected / WANTED_BATCHES, MAX_BATCH_RECORDS),
            settings.splitSize(),
            wholeFiles,
            settings.maxFiles() < selected ? sample(addresses, settings) : null);
    JavaRDD<Plan> plans =
        addresses
            .mapToPair(address -> new Tuple2<>(address, true))
            .repartitionAndSortWithinPartitions(new ByFile(partitions))
            .keys()
            .mapPartitions(
                sorted ->
                    List.of(
                            new AddressBatcher(
                                    environment.value().storage(),
                                    environment.value().work(),
                                    rules)
                                .plan(sorted))
                        .iterator());
    return new AddressPlan(
        found, context.step("Sorting the addresses", 2 * partitions, plans::collect));
  }

  private static Set<String> sample(JavaRDD<Address> addresses, CounterSettings settings) {
    JavaRDD<String> files =
        addresses
            .filter(address -> !address.hasFault())
            .map(Address::file)
            .distinct()
            .sortBy(file -> file, true, addresses.getNumPartitions());
    Set<Integer> drawn =
        Set.copyOf(
            FileSample.draw((int) files.count(), settings.maxFiles(), settings.question().seed()));
    return Set.copyOf(
        files.zipWithIndex().filter(file -> drawn.contains(file._2().intValue())).keys().collect());
  }

  List<Batch> batches() {
    return parts.stream().flatMap(part -> part.batches().stream()).toList();
  }

  long sum(ToLongFunction<Plan> figure) {
    return parts.stream().mapToLong(figure).sum();
  }

  String describe() {
    String leftOut = AddressCount.describe(leftOut().toList());
    return "To fetch: %s from %s, %s MB.%s"
        .formatted(
            count(sum(Plan::records), "record"),
            count(sum(Plan::files), "file"),
            String.format(Locale.ROOT, "%,.1f", Math.ceil(sum(Plan::bytes) / 1e5) / 10),
            leftOut.isEmpty() ? "" : " Left out: " + leftOut + ".");
  }

  /** For the summary: what became of each row. Empty for a run without addresses. */
  Map<String, Long> counts(List<Outcome> outcomes) {
    return found.isEmpty()
        ? Map.of()
        : AddressCount.summary(
            Stream.concat(leftOut(), outcomes.stream().map(Outcome::addresses)).toList());
  }

  private Stream<Map<AddressCount, Long>> leftOut() {
    return Stream.concat(found.stream().map(Found::leftOut), parts.stream().map(Plan::leftOut));
  }

  private static final class ByFile extends Partitioner {
    private static final long serialVersionUID = 1L;

    private final int partitions;

    ByFile(int partitions) {
      this.partitions = partitions;
    }

    @Override
    public int numPartitions() {
      return partitions;
    }

    @Override
    public int getPartition(Object address) {
      return Math.floorMod(((Address) address).file().hashCode(), partitions);
    }
  }
}
