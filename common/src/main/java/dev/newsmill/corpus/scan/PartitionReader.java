package dev.newsmill.corpus.scan;

import dev.newsmill.Internal;
import dev.newsmill.corpus.columns.Field;
import dev.newsmill.corpus.columns.Fields;
import dev.newsmill.corpus.columns.Row;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** Reads a partition of a DataFrame, as a {@link BatchReader} reads files. */
@Internal
public final class PartitionReader implements Iterator<Scanned> {
  /** Stands for the file's name in messages. */
  private static final String NAME = "the DataFrame";

  private final Iterator<Row> rows;
  private final Tally tally = new Tally();
  private final RowFilter filter;
  private boolean done;

  /** Takes rows whose cells are named as the columns of the articles table. */
  public PartitionReader(Iterator<Row> rows, Scan scan) {
    this.rows = rows;
    filter = new RowFilter(scan, tally);
  }

  @Override
  public boolean hasNext() {
    return !done;
  }

  @Override
  public Scanned next() {
    if (done) {
      throw new NoSuchElementException();
    }
    while (rows.hasNext()) {
      Row row = rows.next();
      Fields fields = Fields.verbatim(row);
      long number = tally.get(Count.ROWS) + 1;
      if (fields.get(Field.ID) == null) {
        // An id made of the URL or the row's number would be no use for a join with the results.
        tally.add(Count.ROWS, 1);
        tally.add(Count.BROKEN, new RowExample(NAME, 0, number, "no id"));
        continue;
      }
      PendingArticle candidate =
          filter.apply(row, fields, fields.get(Field.PUBLISHED), NAME, number);
      if (candidate != null) {
        return candidate;
      }
    }
    tally.languages.endBatch();
    done = true;
    return tally;
  }
}
