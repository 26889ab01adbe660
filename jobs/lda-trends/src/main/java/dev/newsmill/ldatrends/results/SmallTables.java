package dev.newsmill.ldatrends.results;

import dev.newsmill.output.Draft;
import dev.newsmill.table.RowWriter;
import java.io.IOException;

/** Writes the CSV files. Without dates, those about time have only their header. */
public final class SmallTables {
  private SmallTables() {}

  public static void write(Findings findings, Draft draft) throws IOException {
    for (TrendTable table : TrendTable.values()) {
      try (RowWriter rows = draft.csv(table.table())) {
        table.write(findings, rows);
      }
    }
  }
}
