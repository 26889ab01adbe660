package dev.newsmill.similarity;

import java.util.List;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function;

/** Sends things to the partitions that they name. */
final class Post {
  private Post() {}

  static <T> JavaRDD<T> deliver(
      JavaRDD<List<T>> things, Function<T, Integer> address, int partitions) {
    return deliverEach(things.flatMap(List::iterator), address, partitions);
  }

  static <T> JavaRDD<T> deliverEach(
      JavaRDD<T> things, Function<T, Integer> address, int partitions) {
    // An Integer hashes to itself.
    return things.keyBy(address).partitionBy(new HashPartitioner(partitions)).values();
  }
}
