package dev.newsmill.corpus.format;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import dev.newsmill.corpus.columns.Columns;
import dev.newsmill.corpus.columns.Row;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** The rows of a JSON file that is not laid out line by line. No row is found past a mistake. */
final class JsonDocument implements Rows {
  private final JsonParser json;
  private final JsonRecords records;
  private long sinceLastRow;
  private final boolean fenced;
  private boolean begun;

  JsonDocument(Reader text, String head, Columns columns) throws IOException {
    fenced = head.startsWith("```");
    if (fenced) {
      text.skip(head.lines().findFirst().orElseThrow().length());
    }
    json = JsonRecords.LENIENT.createParser(new LimitedReader(text));
    records = new JsonRecords(json, columns);
  }

  @Override
  public @Nullable Row next() throws IOException {
    try {
      sinceLastRow = 0;
      Row row = records.next();
      begun = true;
      return row;
    } catch (JsonProcessingException e) {
      if (fenced && begun && json.getParsingContext().inRoot()) {
        return null; // The closing fence.
      }
      String message =
          "its JSON breaks off or is wrong at line %s (%s). Mend it there."
              .formatted(json.currentLocation().getLineNr(), JsonLines.describe(e));
      throw begun ? new IOException(message, e) : new NotArticles(message);
    }
  }

  /** Stops a record that would fill the heap. */
  private final class LimitedReader extends FilterReader {
    LimitedReader(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      int count = super.read(target, offset, length);
      sinceLastRow += count;
      if (sinceLastRow > LONGEST) {
        throw new IOException(
            "one JSON object is %s. Write an object a line, as pandas does with orient=\"records\", lines=True."
                .formatted(TOO_LONG));
      }
      return count;
    }
  }
}
