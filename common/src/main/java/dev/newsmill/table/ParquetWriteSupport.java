package dev.newsmill.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.apache.parquet.schema.LogicalTypeAnnotation.TimeUnit.MICROS;
import static org.apache.parquet.schema.LogicalTypeAnnotation.stringType;
import static org.apache.parquet.schema.LogicalTypeAnnotation.timestampType;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BINARY;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.BOOLEAN;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.DOUBLE;
import static org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName.INT64;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/** Maps columns and their values to Parquet's standard types. */
final class ParquetWriteSupport extends WriteSupport<Object[]> {
  private final Table table;
  private @Nullable RecordConsumer consumer;

  ParquetWriteSupport(Table table) {
    this.table = table;
  }

  @Override
  public WriteContext init(Configuration configuration) {
    List<Type> fields = table.columns().stream().map(ParquetWriteSupport::type).toList();
    return new WriteContext(new MessageType(table.name(), fields), Map.of());
  }

  private static Type type(Table.Column column) {
    String name = column.name();
    return switch (column.type()) {
      case TEXT -> Types.optional(BINARY).as(stringType()).named(name);
      case INTEGER -> Types.optional(INT64).named(name);
      case DECIMAL -> Types.optional(DOUBLE).named(name);
      case BOOLEAN -> Types.optional(BOOLEAN).named(name);
      case TIMESTAMP -> Types.optional(INT64).as(timestampType(true, MICROS)).named(name);
      case TEXTS -> Types.optionalList().requiredElement(BINARY).as(stringType()).named(name);
      case INTEGERS -> Types.optionalList().requiredElement(INT64).named(name);
      case DECIMALS -> Types.optionalList().requiredElement(DOUBLE).named(name);
      case COUNTS ->
          Types.optionalMap().key(BINARY).as(stringType()).requiredValue(INT64).named(name);
    };
  }

  @Override
  public void prepareForWrite(RecordConsumer recordConsumer) {
    consumer = recordConsumer;
  }

  @Override
  public void write(Object[] row) {
    out().startMessage();
    for (int i = 0; i < row.length; i++) {
      if (row[i] != null) {
        field(table.columns().get(i).name(), i, table.columns().get(i).type(), row[i]);
      }
    }
    out().endMessage();
  }

  private void field(String name, int index, ColumnType type, Object value) {
    out().startField(name, index);
    switch (type) {
      case TEXT -> out().addBinary(Binary.fromConstantByteArray(((String) value).getBytes(UTF_8)));
      case INTEGER -> out().addLong(((Number) value).longValue());
      case DECIMAL -> out().addDouble((Double) value);
      case BOOLEAN -> out().addBoolean((Boolean) value);
      case TIMESTAMP -> out().addLong(micros((Instant) value));
      case TEXTS, INTEGERS, DECIMALS -> repeated("list", (List<?>) value);
      case COUNTS -> repeated("key_value", ((Map<?, ?>) value).entrySet());
    }
    out().endField(name, index);
  }

  private void repeated(String name, Collection<?> items) {
    out().startGroup();
    if (!items.isEmpty()) {
      out().startField(name, 0);
      items.forEach(this::item);
      out().endField(name, 0);
    }
    out().endGroup();
  }

  private void item(Object item) {
    out().startGroup();
    if (item instanceof Map.Entry<?, ?> entry) {
      field("key", 0, ColumnType.TEXT, entry.getKey());
      field("value", 1, ColumnType.INTEGER, entry.getValue());
    } else if (item instanceof Long) {
      field("element", 0, ColumnType.INTEGER, item);
    } else {
      field("element", 0, item instanceof Double ? ColumnType.DECIMAL : ColumnType.TEXT, item);
    }
    out().endGroup();
  }

  private static long micros(Instant time) {
    return time.getEpochSecond() * 1_000_000 + time.getNano() / 1_000;
  }

  private RecordConsumer out() {
    return requireNonNull(consumer);
  }
}
