package dev.newsmill.spark;

import dev.newsmill.Internal;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.api.java.function.Function2;

/** Runs tasks on Spark, under any serializer. */
@Internal
public final class SparkRunner implements TaskRunner {
  private final JavaSparkContext spark;

  public SparkRunner(JavaSparkContext spark) {
    this.spark = spark;
  }

  public static <T> Partitioned<T> of(JavaRDD<T> rdd) {
    return new OfRdd<>(rdd, () -> {});
  }

  @Override
  public <T> Partitioned<T> partitionEach(List<T> inputs) {
    return of(Rdds.parallelize(spark, inputs, inputs.size()));
  }

  @Override
  public <T> TaskValue<T> share(T value) {
    return Shared.of(spark, value)::value;
  }

  @Override
  public int parallelism() {
    return spark.defaultParallelism();
  }

  private static final class OfRdd<T> implements Partitioned<T> {
    private final JavaRDD<T> rdd;
    private final Runnable release;

    OfRdd(JavaRDD<T> rdd, Runnable release) {
      this.rdd = rdd;
      this.release = release;
    }

    @Override
    public TaskRunner runner() {
      return new SparkRunner(JavaSparkContext.fromSparkContext(rdd.context()));
    }

    @Override
    public int partitions() {
      return rdd.getNumPartitions();
    }

    @Override
    public <R> Partitioned<R> mapPartitions(Function2<Integer, Iterator<T>, Iterator<R>> function) {
      return of(rdd.mapPartitionsWithIndex(function, false));
    }

    @Override
    public Partitioned<T> shuffle(Function<T, Integer> partitionOf, int partitions) {
      return of(Rdds.shuffle(rdd, partitionOf, partitions));
    }

    @Override
    public Partitioned<T> cache() {
      Cached<T> cached = Cached.of(rdd);
      return new OfRdd<>(cached.rdd(), cached::close);
    }

    @Override
    public void release() {
      release.run();
    }

    @Override
    public List<T> collect() {
      return Rdds.collect(rdd);
    }

    @Override
    public T reduce(Function2<T, T, T> combine) {
      return Rdds.reduce(rdd, combine);
    }
  }
}
