package dev.newsmill.warccounter.source;

import java.util.Map;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.catalog.TableProvider;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;

/**
 * The Spark data source {@code warc}: a row for each page in WARC, ARC and WET files.
 *
 * <pre>{@code
 * Dataset<Row> pages = spark.read().format("warc").option("site", "example.com").load("crawl/");
 * }</pre>
 *
 * <p>The columns are {@code url}, {@code host}, {@code captured}, {@code title}, {@code text},
 * {@code html} and {@code article}, a struct that {@link ArticleExtraction} describes. A query
 * computes only those that it uses.
 *
 * <p>The options {@code site}, {@code from}, {@code until}, {@code max-page-size}, {@code
 * trust-charset}, {@code text-engine} and {@code split-size} are warc-counter's settings of those
 * names. Damaged records are skipped and logged: {@code table=skipped} lists them in place of the
 * pages, and {@code on-error=fail} fails the query at the first. docs/warc-source.md has the rest.
 */
public final class WarcDataSource implements TableProvider, DataSourceRegister {
  static final String NAME = "warc";

  /** Spark calls this. */
  public WarcDataSource() {}

  @Override
  public String shortName() {
    return NAME;
  }

  @Override
  public StructType inferSchema(CaseInsensitiveStringMap options) {
    return WarcOptions.parse(options).schema();
  }

  @Override
  public Table getTable(StructType schema, Transform[] partitioning, Map<String, String> options) {
    return WarcTable.load(options);
  }
}
