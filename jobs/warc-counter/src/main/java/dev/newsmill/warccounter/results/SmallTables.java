package dev.newsmill.warccounter.results;

import static dev.newsmill.table.ColumnType.DECIMAL;
import static dev.newsmill.table.ColumnType.INTEGER;
import static dev.newsmill.table.ColumnType.TEXT;

import dev.newsmill.output.Draft;
import dev.newsmill.report.Numbers;
import dev.newsmill.table.RowWriter;
import dev.newsmill.table.Table;
import dev.newsmill.warccounter.scan.Skip;
import dev.newsmill.warccounter.tally.PeriodTally;
import dev.newsmill.warccounter.tally.Tally;
import dev.newsmill.warccounter.terms.Term;
import dev.newsmill.warccounter.terms.Terms;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Writes the tables that are single CSV files. */
public record SmallTables(Draft draft, Terms terms) {
  private static final Table TERMS =
      Table.named("terms").with(TEXT, "group", "term").with(INTEGER, "occurrences", "pages");
  private static final Table TIMELINE =
      Table.named("timeline")
          .with(TEXT, "period", "group")
          .with(INTEGER, "pages", "related_pages")
          .with(DECIMAL, "share")
          .with(INTEGER, "occurrences");
  private static final Table HOSTS =
      Table.named("hosts").with(TEXT, "group", "host").with(INTEGER, "pages", "related_pages");
  private static final Table SKIPPED =
      Table.named("skipped").with(TEXT, "file").with(INTEGER, "offset").with(TEXT, "reason");

  private static final int TOP_HOSTS = 12;

  public void writeTerms(Tally tally) throws IOException {
    try (RowWriter csv = draft.csv(TERMS)) {
      for (int i = 0; i < terms.all().size(); i++) {
        Term term = terms.all().get(i);
        csv.write(
            name(term.group()), term.spelling(), tally.occurrences()[i], tally.termPages()[i]);
      }
    }
  }

  public void writeTimeline(Tally tally) throws IOException {
    try (RowWriter csv = draft.csv(TIMELINE)) {
      for (Map.Entry<String, PeriodTally> entry : tally.timeline().entrySet()) {
        PeriodTally period = entry.getValue();
        for (int group = 0; group < terms.groups().size(); group++) {
          long related = period.relatedPages(group);
          double share = Numbers.share(related, period.pages());
          csv.write(
              entry.getKey(),
              name(group),
              period.pages(),
              related,
              share,
              period.occurrences(group));
        }
      }
    }
  }

  /** Writes the rows, and gives each group's first few that have related pages. */
  public List<List<HostRow>> writeHosts(Iterator<HostRow> rows) throws IOException {
    List<List<HostRow>> top = new ArrayList<>();
    terms.groups().forEach(group -> top.add(new ArrayList<>()));
    try (RowWriter csv = draft.csv(HOSTS)) {
      while (rows.hasNext()) {
        HostRow row = rows.next();
        csv.write(name(row.group()), row.host(), row.pages(), row.relatedPages());
        if (row.relatedPages() > 0 && top.get(row.group()).size() < TOP_HOSTS) {
          top.get(row.group()).add(row);
        }
      }
    }
    return top;
  }

  public void writeSkipped(Iterator<Skip> skips) throws IOException {
    try (RowWriter csv = draft.csv(SKIPPED)) {
      while (skips.hasNext()) {
        Skip skip = skips.next();
        csv.write(skip.file(), skip.offset(), skip.reason());
      }
    }
  }

  private String name(int group) {
    return terms.groups().get(group);
  }
}
