package dev.newsmill.spark;

import dev.newsmill.Internal;
import dev.newsmill.table.Table;
import org.apache.spark.api.java.JavaRDD;

/**
 * A large table as a computation returns it. A command writes it to its output, and the library
 * makes a DataFrame of it.
 *
 * @param rows each with a value for every column
 */
@Internal
public record TableRows(Table table, Partitioned<Object[]> rows) {
  public TableRows(Table table, JavaRDD<Object[]> rows) {
    this(table, SparkRunner.of(rows));
  }
}
