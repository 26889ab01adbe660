package dev.newsmill.table;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.newsmill.Json;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Instant;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** JSON Lines: one object a row. */
final class JsonRows implements RowWriter {
  private final Table table;
  private final JsonGenerator json;

  JsonRows(Table table, OutputStream out) throws IOException {
    this.table = table;
    json = Json.MAPPER.createGenerator(new BufferedOutputStream(out));
    json.setRootValueSeparator(null).disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);
  }

  @Override
  public void write(@Nullable Object... row) throws IOException {
    json.writeStartObject();
    for (int i = 0; i < row.length; i++) {
      Object value = row[i] instanceof Instant time ? time.toString() : row[i];
      json.writeObjectField(table.columns().get(i).name(), value);
    }
    json.writeEndObject();
    json.writeRaw('\n');
  }

  @Override
  public void close() throws IOException {
    json.close();
  }

  static void read(InputStream in, Predicate<ObjectNode> sink) throws IOException {
    try (MappingIterator<ObjectNode> rows =
        Json.MAPPER.readerFor(ObjectNode.class).readValues(in)) {
      boolean more = true;
      while (more && rows.hasNextValue()) {
        more = sink.test(rows.nextValue());
      }
    }
  }
}
