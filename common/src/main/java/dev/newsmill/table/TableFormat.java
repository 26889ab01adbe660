package dev.newsmill.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/** The file formats of tables. None goes through Spark SQL, so any task can write a part file. */
public enum TableFormat {
  PARQUET,
  JSON,
  CSV;

  public String extension() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  public RowWriter writer(Table table, OutputStream out) throws IOException {
    return switch (this) {
      case PARQUET -> new ParquetRowWriter(table, out);
      case JSON -> new JsonRows(table, out);
      case CSV -> new CsvRows(table, out);
    };
  }
}
