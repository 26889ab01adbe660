package dev.newsmill.ldatrends;

import dev.newsmill.files.AttemptFile;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.job.TaskStorage;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;

/**
 * Cuts an RDD's lineage by way of files. Spark's own checkpoints go to one folder for the whole
 * application, which is the user's to set.
 */
final class Checkpoint {
  private Checkpoint() {}

  /** Saves an RDD that has one element in each partition, and gives one that reads it back. */
  static <T> JavaRDD<T> of(JavaRDD<T> rdd, Class<T> type, Path folder, ComputeContext context) {
    TaskStorage storage = context.taskStorage();
    rdd.mapPartitionsWithIndex(
            (index, elements) -> {
              AttemptFile.writeOnce(
                  storage.get().of(folder),
                  part(folder, index),
                  file -> {
                    ObjectOutputStream out = new ObjectOutputStream(new BufferedOutputStream(file));
                    out.writeObject(elements.next());
                    out.flush();
                  });
              return List.of(index).iterator();
            },
            false)
        .count();
    int partitions = rdd.getNumPartitions();
    return context
        .spark()
        .parallelize(IntStream.range(0, partitions).boxed().toList(), partitions)
        .map(
            index -> {
              try (ObjectInputStream in =
                  new ObjectInputStream(
                      new BufferedInputStream(
                          storage.get().of(folder).open(part(folder, index))))) {
                return type.cast(in.readObject());
              }
            });
  }

  private static Path part(Path folder, int index) {
    return new Path(folder, "part-" + index);
  }
}
