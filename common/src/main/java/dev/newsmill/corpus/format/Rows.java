package dev.newsmill.corpus.format;

import dev.newsmill.Internal;
import dev.newsmill.corpus.columns.Row;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A row iterator over the records of one file. */
public interface Rows {
  /** No record is longer, in characters, so that a task's memory is bounded whatever it reads. */
  int LONGEST = 16_000_000;

  String TOO_LONG = "longer than 16 million characters";

  /** Null after the last one. */
  @Nullable Row next() throws IOException;

  /** The names of the columns, in a format where every row may be too broken to tell them. */
  default List<String> header() {
    return List.of();
  }

  /** How many lines have been read, in a format whose files are split between lines. */
  default long lines() {
    return 0;
  }

  /** What was found out about the format, as in "sheet News"; may be empty. */
  @Internal
  default String details() {
    return "";
  }

  /** A doubtful choice that was made, as a clause followed by advice. */
  @Internal
  default Optional<String> warning() {
    return Optional.empty();
  }
}
