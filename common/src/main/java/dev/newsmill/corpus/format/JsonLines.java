package dev.newsmill.corpus.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import dev.newsmill.corpus.columns.Columns;
import dev.newsmill.corpus.columns.Row;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The rows of a file with a JSON value on each line. A broken line costs only itself. */
final class JsonLines implements Rows {
  private final LineReader lines;
  private final Columns columns;
  private final Deque<Row> ready = new ArrayDeque<>();

  JsonLines(Reader text, Columns columns) {
    lines = new LineReader(text);
    this.columns = columns;
  }

  /** Jackson's message, without its advice to programmers. */
  static String describe(JsonProcessingException e) {
    String complaint = e.getOriginalMessage().split(":| \\(|\\R", 2)[0];
    return StringUtils.uncapitalize(StringUtils.abbreviate(complaint, 80));
  }

  @Override
  public @Nullable Row next() throws IOException {
    while (ready.isEmpty()) {
      String line = lines.nextNonBlank();
      if (line == null) {
        return null;
      }
      if (LineReader.isTruncated(line)) {
        return Row.broken(lines.lineNumber(), TOO_LONG);
      }
      // Files that were joined with cat keep their byte-order marks.
      parse(StringUtils.stripStart(line, "\ufeff"));
    }
    return ready.poll();
  }

  @Override
  public long lines() {
    return lines.lineNumber();
  }

  private void parse(String line) throws IOException {
    try (JsonParser json = JsonRecords.LENIENT.createParser(line)) {
      JsonRecords records = new JsonRecords(json, columns);
      for (Row row = records.next(); row != null; row = records.next()) {
        ready.add(new Row(lines.lineNumber(), row.cells(), row.damage()));
      }
    } catch (JsonProcessingException e) {
      ready.removeIf(row -> row.damage() != null);
      ready.add(Row.broken(lines.lineNumber(), "bad JSON: " + describe(e)));
    }
  }
}
