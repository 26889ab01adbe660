package dev.newsmill.warccounter.remote;

import dev.newsmill.Internal;
import dev.newsmill.warccounter.archive.Span;
import java.io.IOException;
import java.util.OptionalLong;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.StreamCapabilities;
import org.apache.hadoop.util.functional.FutureIO;

/** Ranges of a file on one of Hadoop's file systems. */
@Internal
public final class StoredRanges implements RangeSource {
  private final FSDataInputStream in;
  private final long fileLength;

  public StoredRanges(FileSystem fs, Path path) throws IOException {
    FileStatus file = fs.getFileStatus(path);
    fileLength = file.getLen();
    // Otherwise S3A asks for all the rest of the file, and drops the connection at the next jump.
    in =
        FutureIO.awaitFuture(
            fs.openFile(file.getPath())
                .withFileStatus(file)
                .opt("fs.s3a.experimental.input.fadvise", "random")
                .build());
  }

  @Override
  public void expect(Span range) throws IOException {
    if (in.hasCapability(StreamCapabilities.READAHEAD)) {
      in.setReadahead(Math.min(range.end() - range.start(), fileLength));
    }
  }

  @Override
  public OptionalLong seekableLength() {
    return OptionalLong.of(fileLength);
  }

  @Override
  public int read(long offset, byte[] into, int from, int length) throws IOException {
    return offset >= fileLength ? -1 : in.read(offset, into, from, length);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
