package dev.newsmill.launcher.tools;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.newsmill.job.Console;
import dev.newsmill.job.TextTable;
import dev.newsmill.table.CsvRows;
import dev.newsmill.table.Table;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/**
 * Prints rows as JSON or CSV, or lined up a screenful at a time, so that no table must fit in
 * memory.
 */
final class RowPrinter {
  private static final int ROWS_LINED_UP = 1000;
  private static final int MAX_CELL_WIDTH = 120;

  enum Layout {
    TEXT,
    JSON,
    CSV
  }

  private final Table table;
  private final List<String> header;
  private final long limit;
  private final Layout layout;
  private final Console console;
  private final List<List<String>> pending = new ArrayList<>();
  private long seen;

  /** A {@code limit} of 0 means all rows. */
  RowPrinter(Table table, int limit, Layout layout, Console console) {
    this.table = table;
    header = table.columns().stream().map(Table.Column::name).toList();
    this.limit = limit == 0 ? Long.MAX_VALUE : limit;
    this.layout = layout;
    this.console = console;
    if (layout == Layout.CSV) {
      console.print(CsvRows.header(table));
    }
  }

  boolean print(ObjectNode row) {
    if (++seen > limit) {
      return false;
    }
    if (layout != Layout.TEXT) {
      console.print(layout == Layout.CSV ? CsvRows.line(table, row) : row.toString());
    } else {
      if (pending.size() == ROWS_LINED_UP) {
        flush();
      }
      pending.add(header.stream().map(column -> cell(row.path(column))).toList());
    }
    return wantsMore();
  }

  boolean wantsMore() {
    return seen <= limit && !console.isClosed();
  }

  void finish() {
    if (layout == Layout.TEXT) {
      flush();
    }
    if (seen > limit) {
      console.note("There are more rows; --rows 0 shows all.");
    }
  }

  private void flush() {
    pending.add(0, header);
    TextTable.lines(pending).forEach(console::print);
    pending.clear();
  }

  private static String cell(JsonNode value) {
    String text = value.isContainerNode() ? value.toString() : value.asText("");
    return StringUtils.abbreviate(StringUtils.normalizeSpace(text), "…", MAX_CELL_WIDTH);
  }
}
