package dev.newsmill.collect.store;

import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsFirst;

import dev.newsmill.articles.Article;
import dev.newsmill.table.ParquetRowWriter;
import dev.newsmill.table.RowWriter;
import dev.newsmill.table.TableFormat;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/**
 * Writes a part. In Parquet it has small row groups, in the order of their dates, so that a reader
 * of some days can skip most of them however the articles came in.
 */
final class PartWriter implements Closeable {
  private static final long ROW_GROUP_BYTES = 2 << 20;

  /** Bounds the driver's memory. A part with more characters is sorted in stretches. */
  private static final long MAX_BUFFERED = 64_000_000;

  /** About what an article takes besides its summary and body. */
  private static final int OTHER_CHARACTERS = 400;

  private final RowWriter rows;
  private final boolean sorts;
  private final List<Article> buffer = new ArrayList<>();
  private long buffered;

  PartWriter(TableFormat format, OutputStream out) throws IOException {
    sorts = format == TableFormat.PARQUET;
    rows =
        sorts
            ? ParquetRowWriter.withRowGroupsOf(ROW_GROUP_BYTES, Article.TABLE, out)
            : format.writer(Article.TABLE, out);
  }

  void write(Article article) throws IOException {
    buffer.add(article);
    buffered +=
        OTHER_CHARACTERS
            + StringUtils.length(article.summary())
            + StringUtils.length(article.body());
    if (!sorts || buffered >= MAX_BUFFERED) {
      flush();
    }
  }

  @Override
  public void close() throws IOException {
    try (rows) {
      flush();
    }
  }

  private void flush() throws IOException {
    // Within one row group the order gains nothing, so it stays that of the source.
    if (buffered > ROW_GROUP_BYTES) {
      buffer.sort(comparing(Article::published, nullsFirst(naturalOrder())));
    }
    for (Article article : buffer) {
      article.writeTo(rows);
    }
    buffer.clear();
    buffered = 0;
  }
}
