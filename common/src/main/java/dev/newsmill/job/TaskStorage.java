package dev.newsmill.job;

import dev.newsmill.files.Storage;
import java.io.Serializable;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;

/** The driver's file systems for tasks. Hadoop's settings are large, and travel only once. */
public final class TaskStorage implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Broadcast<SerializableConfiguration> hadoop;

  TaskStorage(JavaSparkContext spark, Storage storage) {
    hadoop = spark.broadcast(new SerializableConfiguration(storage.hadoop()));
  }

  public Storage get() {
    return new Storage(hadoop.value().value(), false);
  }
}
