package dev.newsmill.warccounter.source;

import dev.newsmill.UserError;
import java.util.HashMap;
import java.util.Map;
import org.apache.spark.sql.connector.catalog.Identifier;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.catalog.TableCatalog;
import org.apache.spark.sql.connector.catalog.TableChange;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;

/**
 * Lets SQL name archives by their path, as in {@code SELECT url FROM warc.`crawl/`}. Spark offers
 * that only to its own kind of file format, so this is a catalog, which one setting turns on:
 *
 * <pre>{@code
 * SET spark.sql.catalog.warc = dev.newsmill.warccounter.source.WarcCatalog
 * }</pre>
 *
 * <p>A setting such as {@code spark.sql.catalog.warc.site} gives an option of {@link
 * WarcDataSource} to all of its tables.
 */
public final class WarcCatalog implements TableCatalog {
  private String name = WarcDataSource.NAME;
  private Map<String, String> options = Map.of();

  /** Spark calls this. */
  public WarcCatalog() {}

  @Override
  public void initialize(String name, CaseInsensitiveStringMap options) {
    this.name = name;
    this.options = options.asCaseSensitiveMap();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Table loadTable(Identifier path) {
    if (path.namespace().length > 0) {
      throw new UserError(
          "Cannot read %s.%s. Put the whole path in backticks, as in %s.`crawl/a.warc.gz`."
              .formatted(name, path, name));
    }
    Map<String, String> all = new HashMap<>(options);
    all.put("path", path.name());
    return WarcTable.load(all);
  }

  @Override
  public Identifier[] listTables(String[] namespace) {
    return new Identifier[0];
  }

  @Override
  @SuppressWarnings("deprecation") // Spark 3.5 deprecates it, and still requires it.
  public Table createTable(
      Identifier path, StructType schema, Transform[] partitions, Map<String, String> properties) {
    throw readOnly();
  }

  @Override
  public Table alterTable(Identifier path, TableChange... changes) {
    throw readOnly();
  }

  @Override
  public boolean dropTable(Identifier path) {
    throw readOnly();
  }

  @Override
  public void renameTable(Identifier from, Identifier to) {
    throw readOnly();
  }

  private UserError readOnly() {
    return new UserError(
        "The catalog %s only reads web archives. Keep tables in another catalog.".formatted(name));
  }
}
