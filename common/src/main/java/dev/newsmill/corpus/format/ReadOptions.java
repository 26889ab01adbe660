package dev.newsmill.corpus.format;

import dev.newsmill.corpus.columns.Columns;
import java.io.Serializable;

/**
 * The user's reader options. An empty string means that the option was not given.
 *
 * @param table of a SQLite file, or the sheet of a workbook
 * @param encoding of text that has no byte-order mark
 * @param allKinds whether to keep the pages that warc-counter found to be no articles
 */
public record ReadOptions(
    Columns columns, String table, String encoding, boolean articlePerLine, boolean allKinds)
    implements Serializable {
  public ReadOptions(Columns columns, String table, String encoding, boolean articlePerLine) {
    this(columns, table, encoding, articlePerLine, false);
  }
}
