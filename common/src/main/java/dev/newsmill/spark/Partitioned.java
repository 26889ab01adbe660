package dev.newsmill.spark;

import dev.newsmill.Internal;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.lang3.function.Failable;
import org.apache.commons.lang3.stream.Streams;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.api.java.function.VoidFunction;

/**
 * A lazy collection in partitions: the few operations of an RDD that every {@link TaskRunner} has.
 * Functions, and elements that are shuffled, cached or collected, must be {@code Serializable}.
 */
@Internal
public interface Partitioned<T> {
  TaskRunner runner();

  int partitions();

  /** The function gets a partition's index and its elements. */
  <R> Partitioned<R> mapPartitions(Function2<Integer, Iterator<T>, Iterator<R>> function);

  /**
   * Sends each element to the partition that it names, where they arrive in any order. What comes
   * before a shuffle is computed once, however often the result is used.
   */
  Partitioned<T> shuffle(Function<T, Integer> partitionOf, int partitions);

  /** The same elements, kept from their first use until {@link #release}. */
  Partitioned<T> cache();

  /** Frees what {@link #cache} holds. */
  void release();

  /** Runs the tasks, and gives the elements in their order. */
  List<T> collect();

  /** Runs the tasks, and combines the elements in any order. There must be some. */
  T reduce(Function2<T, T, T> combine);

  default <R> Partitioned<R> map(Function<T, R> function) {
    return mapPartitions(
        (index, all) ->
            Streams.of(all).map(it -> Failable.call(() -> function.call(it))).iterator());
  }

  default <R> Partitioned<R> flatMap(FlatMapFunction<T, R> function) {
    return mapPartitions((index, all) -> new FlatMapIterator<>(all, function));
  }

  /** Runs the tasks for what they write. */
  default void forEach(VoidFunction<T> action) {
    mapPartitions(
            (index, all) -> {
              while (all.hasNext()) {
                action.call(all.next());
              }
              return Collections.emptyIterator();
            })
        .collect();
  }

  /** One result for each partition. */
  default <R> Partitioned<R> perPartition(Function2<Integer, Iterator<T>, R> function) {
    return mapPartitions((index, all) -> List.of(function.call(index, all)).iterator());
  }
}
