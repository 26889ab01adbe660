package dev.newsmill.entitygraph.dump;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The header of an SQL dump: its database, its table and the columns of its CREATE TABLE.
 *
 * @param database empty if the opening comment is missing
 */
public record Header(String database, String table, List<String> columns) implements Serializable {
  private static final int MAX_BYTES = 1 << 20;
  private static final Pattern DATABASE = Pattern.compile("-- Host: .*Database: (\\S+)");
  private static final Pattern CREATE =
      Pattern.compile("CREATE TABLE (?:IF NOT EXISTS )?`?(\\w+)`? *\\(.*");
  private static final Pattern COLUMN = Pattern.compile("`([^`]+)` ");

  static Header read(DumpBuffer in) throws IOException {
    String database = "";
    while (in.peek() >= 0 && in.offset() < MAX_BYTES) {
      String line = in.until('\n');
      Matcher comment = DATABASE.matcher(line);
      Matcher create = CREATE.matcher(line);
      if (comment.matches()) {
        database = comment.group(1);
      } else if (create.matches()) {
        return new Header(database, create.group(1), columns(in));
      } else if (line.startsWith("INSERT")) {
        break;
      }
    }
    throw new IOException("it has no CREATE TABLE to name its columns");
  }

  private static List<String> columns(DumpBuffer in) throws IOException {
    List<String> columns = new ArrayList<>();
    while (in.peek() >= 0 && in.offset() < MAX_BYTES) {
      String line = in.until('\n');
      Matcher column = COLUMN.matcher(line);
      if (column.lookingAt()) {
        columns.add(column.group(1));
      } else if (line.endsWith(";") && !columns.isEmpty()) {
        return List.copyOf(columns);
      }
    }
    throw new IOException("its CREATE TABLE has no end, or does not give a column a line");
  }
}
