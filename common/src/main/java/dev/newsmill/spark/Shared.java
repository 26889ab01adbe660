package dev.newsmill.spark;

import dev.newsmill.Internal;
import java.io.Serializable;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** A broadcast variable, for any serializer. */
@Internal
public final class Shared<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Broadcast<JavaSerialized<T>> broadcast;

  private Shared(Broadcast<JavaSerialized<T>> broadcast) {
    this.broadcast = broadcast;
  }

  public static <T> Shared<T> of(JavaSparkContext spark, T value) {
    return new Shared<>(spark.broadcast(new JavaSerialized<>(value)));
  }

  public T value() {
    return broadcast.value().value();
  }

  /** Frees the executors' copies. A later task can still fetch it. */
  public void unpersist() {
    broadcast.unpersist(false);
  }
}
