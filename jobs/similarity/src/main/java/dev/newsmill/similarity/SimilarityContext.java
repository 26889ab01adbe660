package dev.newsmill.similarity;

import dev.newsmill.job.ComputeContext;
import dev.newsmill.similarity.library.Layout;
import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.neighbors.NeighborLists;
import dev.newsmill.similarity.store.Shelf;
import dev.newsmill.spark.Partitioned;
import dev.newsmill.spark.TaskRunner;
import dev.newsmill.spark.TaskValue;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.function.Function2;

/** What a search needs: the index, and a way to run tasks on its blocks. */
final class SimilarityContext {
  private final Library index;
  private final TaskRunner runner;
  private final ComputeContext compute;
  private final TaskValue<Library> sharedIndex;

  SimilarityContext(Library index, TaskRunner runner, ComputeContext compute) {
    this.index = index;
    this.runner = runner;
    this.compute = compute;
    sharedIndex = runner.share(index.through(compute.storageFor(runner)::value));
  }

  /** The same runner for another index. */
  SimilarityContext with(Library other) {
    return new SimilarityContext(other, runner, compute);
  }

  Library index() {
    return index;
  }

  /** The index, for the closure of a task. */
  TaskValue<Library> sharedIndex() {
    return sharedIndex;
  }

  Layout layout() {
    return index.layout();
  }

  TaskRunner runner() {
    return runner;
  }

  ComputeContext compute() {
    return compute;
  }

  /** A folder that tasks can read and write. */
  Shelf forTasks(Path folder) {
    return new Shelf(folder, compute.storageFor(runner)::value);
  }

  NeighborLists neighborFiles(Shelf folder) {
    return new NeighborLists(forTasks(folder.folder()), layout());
  }

  /** A task for each input. */
  <I, T> Partitioned<T> each(List<I> inputs, Function2<Library, I, T> task) {
    TaskValue<Library> shared = sharedIndex;
    return runner.partitionEach(inputs).map(input -> task.call(shared.value(), input));
  }

  /** A task for each block. A partition's index is its block. */
  <T> Partitioned<T> eachBlock(Function2<Library, Integer, T> task) {
    return each(IntStream.range(0, layout().blocks()).boxed().toList(), task);
  }

  /** Runs the tasks as a step that shows its progress. */
  <T> List<T> collect(String label, Partitioned<T> results) {
    return compute.step(label, results.partitions(), results::collect);
  }
}
