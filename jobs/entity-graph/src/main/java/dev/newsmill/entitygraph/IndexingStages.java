package dev.newsmill.entitygraph;

import dev.newsmill.entitygraph.dump.DumpFile;
import dev.newsmill.entitygraph.indexing.DumpScan;
import dev.newsmill.entitygraph.indexing.Parcel;
import dev.newsmill.entitygraph.indexing.Receipt;
import dev.newsmill.entitygraph.indexing.Task;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.job.TaskStorage;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.commons.collections4.iterators.IteratorChain;
import org.apache.commons.lang3.function.Failable;
import org.apache.hadoop.fs.Path;
import org.apache.spark.HashPartitioner;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.TaskCompletionListener;

/**
 * Runs the steps of indexing as Spark stages. Every step's parcels are shuffled to their parts, so
 * a step that two others read is still computed once.
 */
final class IndexingStages implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int parts;
  private final TaskStorage storage;
  private final URI workFolder;
  private final CollectionAccumulator<Receipt> receipts;
  private int tasks;

  /** Works on one part of two inputs. */
  interface Step extends Serializable {
    void run(Iterator<Parcel> first, Iterator<Parcel> second, Task task) throws IOException;
  }

  IndexingStages(ComputeContext context, int parts) {
    this.parts = parts;
    storage = context.taskStorage();
    workFolder = context.scratch().toUri();
    receipts = context.spark().sc().collectionAccumulator();
  }

  /** Reads each file in one task, as gzip cannot be split. */
  JavaRDD<Parcel> scan(JavaSparkContext spark, List<DumpFile> files, boolean hasTargets) {
    return shuffle(
        spark
            .parallelize(files, Math.max(1, files.size()))
            .flatMap(
                file -> {
                  Task task = start(file.header().table());
                  DumpScan scan = new DumpScan(file, hasTargets, task);
                  TaskCompletionListener closer = context -> Failable.run(scan::close);
                  TaskContext.get().addTaskCompletionListener(closer);
                  return scan;
                }));
  }

  JavaRDD<Parcel> step(String name, JavaRDD<Parcel> first, JavaRDD<Parcel> second, Step step) {
    return shuffle(
        first.zipPartitions(
            second,
            (a, b) -> {
              Task task = start(name);
              step.run(a, b, task);
              return task.parcels();
            }));
  }

  /** The parcels of both, part by part. */
  static JavaRDD<Parcel> both(JavaRDD<Parcel> first, JavaRDD<Parcel> second) {
    return first.zipPartitions(second, (a, b) -> new IteratorChain<>(a, b));
  }

  /** Runs the steps that lead to the parcels, which stay in Spark's shuffle files. */
  void run(ComputeContext context, String label, JavaRDD<Parcel> parcels) {
    context.step(
        label,
        tasks + 1,
        () ->
            parcels
                .mapPartitions(unread -> Collections.<Parcel>emptyIterator())
                .collectPartitions(new int[] {0}));
    tasks = 0;
  }

  /** One for each task, however often Spark ran it. */
  List<Receipt> receipts() {
    Map<String, Receipt> byTask = new HashMap<>();
    receipts.value().forEach(receipt -> byTask.put(receipt.task(), receipt));
    return byTask.values().stream().sorted(Comparator.comparingInt(Receipt::part)).toList();
  }

  // Spark sends the receipt when the task has ended, and only if it succeeded.
  private Task start(String step) {
    Task task =
        new Task(step, TaskContext.getPartitionId(), parts, storage.get(), new Path(workFolder));
    receipts.add(task.receipt());
    return task;
  }

  private JavaRDD<Parcel> shuffle(JavaRDD<Parcel> parcels) {
    tasks += parcels.getNumPartitions();
    return parcels.keyBy(Parcel::part).partitionBy(new HashPartitioner(parts)).values();
  }
}
