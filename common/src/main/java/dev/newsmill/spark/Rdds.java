package dev.newsmill.spark;

import dev.newsmill.Internal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.apache.commons.lang3.function.Failable;
import org.apache.spark.HashPartitioner;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.api.java.function.Function0;
import org.apache.spark.api.java.function.Function2;
import scala.Tuple2;

/**
 * The operations of an RDD that serialize its elements, for any serializer. Elements must be {@code
 * Serializable}, and the keys of pairs must be strings or boxed numbers.
 */
@Internal
public final class Rdds {
  private static final int MAX_RESULTS_FOR_DRIVER = 8;

  private Rdds() {}

  public static <T> JavaRDD<T> parallelize(JavaSparkContext spark, List<T> values, int partitions) {
    return spark
        .parallelize(values.stream().map(JavaSerialized::new).toList(), partitions)
        .map(JavaSerialized::value);
  }

  /** The elements in their order. The list may be changed. */
  public static <T> List<T> collect(JavaRDD<T> rdd) {
    List<T> all = new ArrayList<>();
    rdd.mapPartitions(
            partition -> {
              List<T> values = new ArrayList<>();
              partition.forEachRemaining(values::add);
              return List.of(new JavaSerialized<>(values)).iterator();
            })
        .collect()
        .forEach(values -> all.addAll(values.value()));
    return all;
  }

  public static <K, V> Map<K, V> collectAsMap(JavaPairRDD<K, V> pairs) {
    Map<K, V> map = new HashMap<>();
    collect(JavaRDD.fromRDD(pairs.rdd(), pairs.classTag()))
        .forEach(pair -> map.put(pair._1(), pair._2()));
    return map;
  }

  /** The first elements, from as few partitions as it takes. */
  public static <T> List<T> take(JavaRDD<T> rdd, int count) {
    return rdd.map(JavaSerialized::new).take(count).stream().map(JavaSerialized::value).toList();
  }

  /** The {@code count} smallest elements in ascending order. The order must be serializable. */
  public static <T> List<T> takeOrdered(JavaRDD<T> rdd, int count, Comparator<T> order) {
    Function2<PriorityQueue<T>, T, PriorityQueue<T>> offer =
        (kept, value) -> {
          kept.add(value);
          if (kept.size() > count) {
            kept.remove();
          }
          return kept;
        };
    PriorityQueue<T> smallest =
        aggregate(
            rdd,
            () -> new PriorityQueue<>(order.reversed()),
            offer,
            (kept, others) -> {
              for (T value : others) {
                offer.call(kept, value);
              }
              return kept;
            });
    return smallest.stream().sorted(order).toList();
  }

  /** Fails for an empty RDD. */
  public static <T> T reduce(JavaRDD<T> rdd, Function2<T, T, T> combine) {
    return rdd.map(JavaSerialized::new).reduce(wrapped(combine)).value();
  }

  /** As {@link #reduce}, but the executors combine most partitions' results first. */
  public static <T> T treeReduce(JavaRDD<T> rdd, Function2<T, T, T> combine) {
    return rdd.map(JavaSerialized::new).treeReduce(wrapped(combine)).value();
  }

  /** Adds each partition's elements to a new {@code zero}, and combines those sums. */
  public static <T, U> U aggregate(
      JavaRDD<T> rdd, Function0<U> zero, Function2<U, T, U> add, Function2<U, U, U> combine) {
    if (rdd.getNumPartitions() == 0) {
      return Failable.call(zero::call);
    }
    return reduce(
        rdd.mapPartitions(
            partition -> {
              U sum = zero.call();
              while (partition.hasNext()) {
                sum = add.call(sum, partition.next());
              }
              return List.of(sum).iterator();
            }),
        combine);
  }

  public static <K, V, U> JavaPairRDD<K, U> aggregateByKey(
      JavaPairRDD<K, V> pairs,
      Function0<U> zero,
      Function2<U, V, U> add,
      Function2<U, U, U> combine) {
    return pairs
        .<JavaSerialized<U>>combineByKey(
            value -> new JavaSerialized<>(add.call(zero.call(), value)),
            (sum, value) -> new JavaSerialized<>(add.call(sum.value(), value)),
            wrapped(combine))
        .mapValues(JavaSerialized::value);
  }

  /** As {@link #aggregateByKey} and {@link #collectAsMap}, but faster, for keys that are few. */
  public static <K, V, U> Map<K, U> aggregateToMap(
      JavaPairRDD<K, V> pairs,
      Function0<U> zero,
      Function2<U, V, U> add,
      Function2<U, U, U> combine) {
    JavaRDD<Map<K, U>> sums =
        pairs.mapPartitions(
            partition -> {
              Map<K, U> own = new HashMap<>();
              while (partition.hasNext()) {
                Tuple2<K, V> pair = partition.next();
                U sum = own.get(pair._1());
                own.put(pair._1(), add.call(sum == null ? zero.call() : sum, pair._2()));
              }
              return List.of(own).iterator();
            });
    Function2<Map<K, U>, Map<K, U>, Map<K, U>> merge =
        (some, more) -> {
          more.forEach(
              (key, sum) ->
                  some.merge(
                      key, sum, (one, other) -> Failable.call(() -> combine.call(one, other))));
          return some;
        };
    return sums.getNumPartitions() <= MAX_RESULTS_FOR_DRIVER
        ? reduce(sums, merge)
        : treeReduce(sums, merge);
  }

  public static <K, V> JavaPairRDD<K, V> reduceByKey(
      JavaPairRDD<K, V> pairs, Function2<V, V, V> combine) {
    return pairs
        .mapValues(JavaSerialized::new)
        .reduceByKey(wrapped(combine))
        .mapValues(JavaSerialized::value);
  }

  public static <K, V> JavaPairRDD<K, V> partitionBy(
      JavaPairRDD<K, V> pairs, Partitioner partitioner) {
    return pairs
        .mapValues(JavaSerialized::new)
        .partitionBy(partitioner)
        .mapValues(JavaSerialized::value);
  }

  /** As {@link #partitionBy}, with each partition sorted by key. */
  public static <K, V> JavaPairRDD<K, V> partitionAndSort(
      JavaPairRDD<K, V> pairs, Partitioner partitioner) {
    return pairs
        .mapValues(JavaSerialized::new)
        .repartitionAndSortWithinPartitions(partitioner)
        .mapValues(JavaSerialized::value);
  }

  /** Sends each element to the partition whose index {@code partitionOf} gives. */
  public static <T> JavaRDD<T> shuffle(
      JavaRDD<T> rdd, Function<T, Integer> partitionOf, int partitions) {
    // An Integer hashes to itself.
    return partitionBy(rdd.keyBy(partitionOf), new HashPartitioner(partitions)).values();
  }

  private static <T> Function2<JavaSerialized<T>, JavaSerialized<T>, JavaSerialized<T>> wrapped(
      Function2<T, T, T> combine) {
    return (one, other) -> new JavaSerialized<>(combine.call(one.value(), other.value()));
  }
}
