package dev.newsmill.spark;

import dev.newsmill.Internal;
import java.util.List;

/**
 * Where tasks run: on Spark, or on the driver's threads, which finish a small input before Spark
 * could have started. A computation that is written against it gives the same result on both.
 */
@Internal
public interface TaskRunner {
  /** A partition for each input. */
  <T> Partitioned<T> partitionEach(List<T> inputs);

  /** Tasks must not change the value. */
  <T> TaskValue<T> share(T value);

  /** How many tasks run at once. */
  int parallelism();
}
