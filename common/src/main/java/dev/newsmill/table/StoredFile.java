package dev.newsmill.table;

import java.io.IOException;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.util.HadoopStreams;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;

/** A Parquet {@code InputFile} on a given file system, so that Parquet does not look one up. */
public record StoredFile(FileSystem fs, Path path) implements InputFile {
  @Override
  public long getLength() throws IOException {
    return fs.getFileStatus(path).getLen();
  }

  @Override
  public SeekableInputStream newStream() throws IOException {
    return HadoopStreams.wrap(fs.open(path));
  }
}
