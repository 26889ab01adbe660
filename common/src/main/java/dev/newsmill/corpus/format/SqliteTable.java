package dev.newsmill.corpus.format;

import dev.newsmill.corpus.columns.Field;
import dev.newsmill.corpus.columns.Row;
import java.io.Closeable;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/** The rows of one table or view of a SQLite file. */
final class SqliteTable implements Rows, Closeable {
  private static final List<String> USUAL_TABLES = List.of("dataset", "articles");

  private final Connection connection;
  private final String table;
  private final ResultSet rows;
  private final List<String> names;

  /** {@code url} is that of a {@link LocalDatabase}. */
  static SqliteTable open(String url, ReadOptions options) throws IOException {
    try {
      Connection connection = new SQLiteConfig().createConnection(url);
      try {
        return new SqliteTable(connection, options);
      } catch (SQLException | NotArticles e) {
        connection.close();
        throw e;
      }
    } catch (SQLException e) {
      throw damaged(e);
    }
  }

  private SqliteTable(Connection connection, ReadOptions options) throws SQLException, NotArticles {
    this.connection = connection;
    table = choose(options);
    rows = connection.createStatement().executeQuery(selectAll(table));
    names = names(rows);
  }

  private String choose(ReadOptions options) throws SQLException, NotArticles {
    List<String> tables = tables();
    for (String wanted : options.table().isEmpty() ? USUAL_TABLES : List.of(options.table())) {
      Optional<String> found = tables.stream().filter(wanted::equalsIgnoreCase).findFirst();
      if (found.isPresent()) {
        return found.get();
      }
    }
    if (tables.isEmpty()) {
      throw new NotArticles("it has no tables. Check that it is the right file.");
    }
    String advice =
        "Its tables are %s. Name one with --table.".formatted(String.join(", ", tables));
    if (!options.table().isEmpty()) {
      throw new NotArticles("it has no table %s. %s".formatted(options.table(), advice));
    }
    List<String> likely = new ArrayList<>();
    for (String name : tables) {
      try (Statement query = connection.createStatement();
          ResultSet none = query.executeQuery(selectAll(name) + " LIMIT 0")) {
        if (tables.size() == 1 || options.columns().fieldsIn(names(none)).contains(Field.BODY)) {
          likely.add(name);
        }
      }
    }
    if (likely.size() != 1) {
      throw new NotArticles("it is not clear which table holds the articles. " + advice);
    }
    return likely.get(0);
  }

  private List<String> tables() throws SQLException {
    List<String> tables = new ArrayList<>();
    try (Statement query = connection.createStatement();
        ResultSet found =
            query.executeQuery(
                "SELECT name FROM pragma_table_list WHERE type <> 'shadow'"
                    + " AND name NOT GLOB 'sqlite_*' ORDER BY name")) {
      while (found.next()) {
        tables.add(found.getString(1));
      }
    }
    return tables;
  }

  @Override
  public @Nullable Row next() throws IOException {
    try {
      if (!rows.next()) {
        return null;
      }
      List<String> values = new ArrayList<>();
      for (int column = 1; column <= names.size(); column++) {
        values.add(StringUtils.defaultString(rows.getString(column)));
      }
      return Row.of(0, names, values);
    } catch (SQLException e) {
      throw damaged(e);
    }
  }

  @Override
  public String details() {
    return "table " + table;
  }

  @Override
  public void close() throws IOException {
    try {
      connection.close();
    } catch (SQLException e) {
      throw damaged(e);
    }
  }

  private static String selectAll(String table) {
    return "SELECT * FROM \"" + table.replace("\"", "\"\"") + "\"";
  }

  private static List<String> names(ResultSet rows) throws SQLException {
    List<String> names = new ArrayList<>();
    for (int column = 1; column <= rows.getMetaData().getColumnCount(); column++) {
      names.add(rows.getMetaData().getColumnLabel(column));
    }
    return names;
  }

  private static IOException damaged(SQLException e) {
    return new IOException(
        "SQLite says: %s. Copy or export it again.".formatted(e.getMessage()), e);
  }
}
