package dev.newsmill.corpus.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.newsmill.corpus.columns.Row;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.NanoTime;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.GroupType;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.ListLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.UUIDLogicalTypeAnnotation;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** Turns Parquet's values into JSON's, with times in ISO 8601. */
final class ParquetValues {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final int JULIAN_DAY_OF_EPOCH = 2_440_588;

  private ParquetValues() {}

  /** The names that the values of a column will have in a {@link Row}. */
  static List<String> names(Type column) {
    return suffixes(column).map(suffix -> column.getName() + suffix).toList();
  }

  private static Stream<String> suffixes(Type type) {
    if (type.isPrimitive()) {
      return Stream.of("");
    }
    Stream<Type> fields = type.asGroupType().getFields().stream();
    return isWrapper(type.asGroupType())
        ? fields.flatMap(ParquetValues::suffixes)
        : fields.flatMap(field -> names(field).stream()).map(name -> "." + name);
  }

  /** Whether the group is one of the two levels that Parquet puts around the items of a list. */
  private static boolean isWrapper(GroupType type) {
    return type.getFieldCount() == 1
        && (type.getLogicalTypeAnnotation() instanceof ListLogicalTypeAnnotation
            || type.isRepetition(Type.Repetition.REPEATED));
  }

  static Row row(Group group) {
    return Row.of(0, object(group));
  }

  /** A row with one value, in a column of 32 or 64 bits. */
  static Row row(Type column, long value) {
    return Row.of(
        0,
        List.of(column.getName()),
        List.of(integerText(value, column.getLogicalTypeAnnotation())));
  }

  private static ObjectNode object(Group group) {
    ObjectNode object = NODES.objectNode();
    for (int field = 0; field < group.getType().getFieldCount(); field++) {
      object.set(group.getType().getFieldName(field), values(group, field));
    }
    return object;
  }

  private static JsonNode values(Group group, int field) {
    int count = group.getFieldRepetitionCount(field);
    if (count == 1) {
      return value(group, field, 0);
    }
    ArrayNode values = NODES.arrayNode(count);
    for (int i = 0; i < count; i++) {
      values.add(value(group, field, i));
    }
    return values;
  }

  private static JsonNode value(Group group, int field, int index) {
    Type type = group.getType().getType(field);
    if (!type.isPrimitive()) {
      Group inner = group.getGroup(field, index);
      return isWrapper(type.asGroupType()) ? values(inner, 0) : object(inner);
    }
    LogicalTypeAnnotation logicalType = type.getLogicalTypeAnnotation();
    return switch (type.asPrimitiveType().getPrimitiveTypeName()) {
      case BOOLEAN -> NODES.booleanNode(group.getBoolean(field, index));
      case FLOAT -> NODES.numberNode((double) group.getFloat(field, index));
      case DOUBLE -> NODES.numberNode(group.getDouble(field, index));
      case INT32 -> NODES.textNode(integerText(group.getInteger(field, index), logicalType));
      case INT64 -> NODES.textNode(integerText(group.getLong(field, index), logicalType));
      case INT96 -> NODES.textNode(time(NanoTime.fromBinary(group.getInt96(field, index))));
      case BINARY, FIXED_LEN_BYTE_ARRAY ->
          NODES.textNode(bytes(group.getBinary(field, index), logicalType));
    };
  }

  private static String integerText(long value, @Nullable LogicalTypeAnnotation logicalType) {
    if (logicalType instanceof TimestampLogicalTypeAnnotation timestamp) {
      return Instant.EPOCH.plus(value, ChronoUnit.valueOf(timestamp.getUnit().name())).toString();
    }
    if (logicalType instanceof DecimalLogicalTypeAnnotation decimal) {
      return BigDecimal.valueOf(value, decimal.getScale()).toPlainString();
    }
    return logicalType instanceof DateLogicalTypeAnnotation
        ? LocalDate.ofEpochDay(value).toString()
        : Long.toString(value);
  }

  private static String bytes(Binary value, @Nullable LogicalTypeAnnotation logicalType) {
    if (logicalType instanceof DecimalLogicalTypeAnnotation decimal) {
      return new BigDecimal(new BigInteger(value.getBytes()), decimal.getScale()).toPlainString();
    }
    if (logicalType instanceof UUIDLogicalTypeAnnotation) {
      ByteBuffer halves = value.toByteBuffer();
      return new UUID(halves.getLong(), halves.getLong()).toString();
    }
    return value.toStringUsingUTF8();
  }

  private static String time(NanoTime time) {
    return Instant.EPOCH
        .plus((long) time.getJulianDay() - JULIAN_DAY_OF_EPOCH, ChronoUnit.DAYS)
        .plusNanos(time.getTimeOfDayNanos())
        .toString();
  }
}
