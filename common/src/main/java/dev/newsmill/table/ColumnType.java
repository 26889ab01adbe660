package dev.newsmill.table;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** The data type of a column. Any value may be null. */
public enum ColumnType {
  /** A {@code String}. */
  TEXT,
  /** A {@code Long} or {@code Integer}, stored in 64 bits. */
  INTEGER,
  /** A {@code Double}. */
  DECIMAL,
  /** A {@code Boolean}. */
  BOOLEAN,
  /** An {@code Instant}. */
  TIMESTAMP,
  /** A {@code List<String>}. */
  TEXTS,
  /** A {@code List<Long>}. */
  INTEGERS,
  /** A {@code List<Double>}. */
  DECIMALS,
  /** A {@code Map<String, Long>}. */
  COUNTS;

  @JsonValue
  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
