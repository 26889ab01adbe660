package dev.newsmill.corpus.format;

import dev.newsmill.Internal;
import dev.newsmill.corpus.columns.Columns;
import dev.newsmill.corpus.columns.Field;
import dev.newsmill.corpus.columns.Row;
import dev.newsmill.table.RowGroupReader;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopStreams;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;

/** The rows of a Parquet file, or of the row groups that have their middle in a piece of it. */
@Internal
public final class ParquetTable implements Rows, Closeable {
  /** These hold no field, but tell warc-counter's listings from its articles. */
  private static final Set<String> PAGE_KIND_COLUMNS = Set.of("kind", "truncated");

  private final ParquetFileReader file;
  private final MessageType wanted;
  private final ParquetRows rows;

  ParquetTable(FileContent.Seekable content, Piece piece, Configuration hadoop, Columns columns)
      throws IOException {
    file =
        ParquetFileReader.open(
            new OpenInputFile(content, piece.file()),
            HadoopReadOptions.builder(hadoop).withRange(piece.start(), piece.end()).build());
    wanted = wanted(file.getFileMetaData().getSchema(), columns);
    rows = new ParquetRows(file, wanted);
  }

  /** Another pass from the start, which leaves out columns that hold nothing but these names. */
  public Rows without(Predicate<String> names) {
    return new ParquetRows(
        file,
        RowGroupReader.project(
            wanted, column -> !ParquetValues.names(column).stream().allMatch(names)));
  }

  /** From the next row on, gives only those that the filter does not skip. */
  public void filterBy(DateFilter filter) {
    rows.filterBy(filter);
  }

  /** Leaves out what is not needed, such as embeddings, unless a field may have to be guessed. */
  private static MessageType wanted(MessageType schema, Columns columns) {
    List<String> names = names(schema);
    boolean undated = !columns.fieldsIn(names).contains(Field.PUBLISHED);
    return columns.fieldsIn(names).contains(Field.BODY) && columns.firstMissing(names).isEmpty()
        ? RowGroupReader.project(
            schema,
            column ->
                ParquetValues.names(column).stream().anyMatch(columns::isKnownName)
                    || PAGE_KIND_COLUMNS.contains(column.getName())
                    || (undated && column.isPrimitive()))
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
    return rows.next();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private record OpenInputFile(FileContent.Seekable content, SourceFile file) implements InputFile {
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
