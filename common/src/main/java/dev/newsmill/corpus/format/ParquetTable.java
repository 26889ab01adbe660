package dev.newsmill.corpus.format;

import dev.newsmill.corpus.columns.Columns;
import dev.newsmill.corpus.columns.Field;
import dev.newsmill.corpus.columns.Row;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.BadConfigurationException;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopStreams;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/** The rows of a Parquet file, or of the row groups that have their middle in a piece of it. */
final class ParquetTable implements Rows, Closeable {
  private final ParquetFileReader file;
  private final MessageType wanted;
  private @Nullable RecordReader<Group> group;
  private long leftInGroup;

  ParquetTable(FileContent.Seekable content, Piece piece, Configuration hadoop, Columns columns)
      throws IOException {
    file =
        ParquetFileReader.open(
            new Opened(content, piece.file()),
            HadoopReadOptions.builder(hadoop).withRange(piece.start(), piece.end()).build());
    wanted = wanted(file.getFileMetaData().getSchema(), columns);
    file.setRequestedSchema(wanted);
  }

  /** Leaves out what is not needed, such as embeddings, unless a field may have to be guessed. */
  private static MessageType wanted(MessageType schema, Columns columns) {
    List<String> names = names(schema);
    boolean undated = !columns.fieldsIn(names).contains(Field.PUBLISHED);
    List<Type> needed = new ArrayList<>();
    for (Type column : schema.getFields()) {
      List<String> inside = ParquetValues.names(column);

      if (inside.stream().anyMatch(columns::isKnownName) || (undated && column.isPrimitive())) {
        needed.add(column);
      }
    }
    return columns.fieldsIn(names).contains(Field.BODY) && columns.firstMissing(names).isEmpty()
        ? new MessageType(schema.getName(), needed)
        : schema;
  }

  private static List<String> names(MessageType schema) {
    return schema.getFields().stream()
        .flatMap(column -> ParquetValues.names(column).stream())
        .toList();
  }

  @Override
  public List<String> header() {
    return names(file.getFileMetaData().getSchema());
  }

  @Override
  public @Nullable Row next() throws IOException {
    while (group == null || leftInGroup == 0) {
      PageReadStore pages = nextGroup();
      if (pages == null) {
        return null;
      }
      leftInGroup = pages.getRowCount();
      group =
          new ColumnIOFactory(file.getFileMetaData().getCreatedBy())
              .getColumnIO(wanted)
              .getRecordReader(pages, new GroupRecordConverter(wanted));
    }
    leftInGroup--;
    return Row.of(0, ParquetValues.object(group.read()));
  }

  private @Nullable PageReadStore nextGroup() throws IOException {
    try {
      return file.readNextRowGroup();
    } catch (BadConfigurationException e) {
      throw new IOException(
          "Spark lacks its compression (%s). Write it with snappy, gzip or zstd."
              .formatted(e.getMessage()),
          e);
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private record Opened(FileContent.Seekable content, SourceFile file) implements InputFile {
    @Override
    public long getLength() {
      return content.size();
    }

    @Override
    public SeekableInputStream newStream() {
      return HadoopStreams.wrap(content.in());
    }

    @Override
    public String toString() {
      return file.name();
    }
  }
}
