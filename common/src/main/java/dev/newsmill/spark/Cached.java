package dev.newsmill.spark;

import dev.newsmill.Internal;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;

/** An RDD that is persisted in memory and on disk until it is closed, for any serializer. */
@Internal
public final class Cached<T> implements AutoCloseable {
  private final JavaRDD<JavaSerialized<T>> persisted;
  private final JavaRDD<T> rdd;

  private Cached(JavaRDD<T> source) {
    persisted = source.map(JavaSerialized::new).persist(StorageLevel.MEMORY_AND_DISK());
    rdd = persisted.map(JavaSerialized::value);
  }

  public static <T> Cached<T> of(JavaRDD<T> source) {
    return new Cached<>(source);
  }

  public JavaRDD<T> rdd() {
    return rdd;
  }

  @Override
  public void close() {
    persisted.unpersist(false);
  }
}
