package dev.newsmill.warccounter.scan;

import dev.newsmill.table.Table;
import dev.newsmill.table.TableFormat;
import dev.newsmill.warccounter.tally.PageCounter;
import dev.newsmill.warccounter.tally.Question;
import java.io.Serializable;
import java.util.List;

/** Everything that decides what a batch leaves in the work folder. */
public record ScanSettings(Question question, TableFormat format) implements Serializable {
  public List<Table> largeTables() {
    return List.of(PageCounter.PAGES);
  }
}
