package dev.newsmill.spark;

import dev.newsmill.Internal;
import java.io.Serializable;

/** A value that a task's closure may hold, however large it is. On Spark it is a broadcast. */
@Internal
public interface TaskValue<T> extends Serializable {
  T value();
}
