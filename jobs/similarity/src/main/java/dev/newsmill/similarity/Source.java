package dev.newsmill.similarity;

import dev.newsmill.spark.Partitioned;
import dev.newsmill.spark.TaskRunner;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.function.Failable;
import org.apache.spark.api.java.function.Function;

/** Some rows that a task can read, such as those of a file. */
interface Source<T> extends Serializable {
  List<T> read() throws IOException;

  /** A partition for each source, and at least one. */
  static <T> Partitioned<T> readAll(List<Source<T>> sources, TaskRunner runner) {
    Source<T> nothing = List::of;
    return runner
        .partitionEach(sources.isEmpty() ? List.of(nothing) : sources)
        .flatMap(source -> source.read().iterator());
  }

  /** Each row as the function makes it, if it does. */
  default <R> Source<R> map(Function<T, Optional<R>> function) {
    return () -> {
      List<R> rows = new ArrayList<>();
      for (T row : read()) {
        Failable.call(() -> function.call(row)).ifPresent(rows::add);
      }
      return rows;
    };
  }
}
