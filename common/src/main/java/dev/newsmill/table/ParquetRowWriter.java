package dev.newsmill.table;

import dev.newsmill.Internal;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.parquet.column.ParquetProperties.WriterVersion;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.hadoop.util.HadoopStreams;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.jspecify.annotations.Nullable;

/** Parquet writer, on the library that Spark ships. */
public final class ParquetRowWriter implements RowWriter {
  // A row group is held in memory by every running task.
  private static final long ROW_GROUP_BYTES = 32L << 20;

  // Without a limit, a column of long texts gets no statistics, not even its count of nulls.
  private static final int STATISTICS_BYTES = 64;

  private final ParquetWriter<Object[]> parquet;

  ParquetRowWriter(Table table, OutputStream out) throws IOException {
    this(builder(table, out));
  }

  private ParquetRowWriter(Builder builder) throws IOException {
    parquet = builder.build();
  }

  /** For sorted rows that are looked up: small row groups and pages, and values as differences. */
  public static RowWriter sorted(Table table, OutputStream out, long rowGroupBytes, int pageRows)
      throws IOException {
    return new ParquetRowWriter(
        builder(table, out)
            .withRowGroupSize(rowGroupBytes)
            .withPageRowCountLimit(pageRows)
            .withWriterVersion(WriterVersion.PARQUET_2_0));
  }

  /** For rows that readers skip by the statistics of their row groups. */
  @Internal
  public static RowWriter withRowGroupsOf(long bytes, Table table, OutputStream out)
      throws IOException {
    return new ParquetRowWriter(
        builder(table, out).withRowGroupSize(bytes).withStatisticsTruncateLength(STATISTICS_BYTES));
  }

  private static Builder builder(Table table, OutputStream out) throws IOException {
    return new Builder(
            table, new StreamOutputFile(HadoopStreams.wrap(new FSDataOutputStream(out, null))))
        .withConf(new Configuration(false))
        .withCompressionCodec(CompressionCodecName.SNAPPY)
        .withRowGroupSize(ROW_GROUP_BYTES)
        .withMinRowCountForPageSizeCheck(10)
        .withDictionaryEncoding(false);
  }

  @Override
  public void write(@Nullable Object... row) throws IOException {
    parquet.write(row);
  }

  @Override
  public void close() throws IOException {
    parquet.close();
  }

  private static final class Builder extends ParquetWriter.Builder<Object[], Builder> {
    private final Table table;

    Builder(Table table, OutputFile file) {
      super(file);
      this.table = table;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    protected WriteSupport<Object[]> getWriteSupport(Configuration configuration) {
      return new ParquetWriteSupport(table);
    }
  }

  private record StreamOutputFile(PositionOutputStream stream) implements OutputFile {
    @Override
    public PositionOutputStream create(long blockSizeHint) {
      return stream;
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSizeHint) {
      return stream;
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }
}
