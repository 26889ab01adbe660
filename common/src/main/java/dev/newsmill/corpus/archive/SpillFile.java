package dev.newsmill.corpus.archive;

import dev.newsmill.Internal;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.apache.commons.compress.utils.BoundedArchiveInputStream;

/** Bytes that are kept on local disk to be read again in any order. Closing deletes them. */
@Internal
public final class SpillFile implements Closeable {
  private final FileChannel file;
  private final OutputStream out;
  private long size;

  public SpillFile() throws IOException {
    file =
        FileChannel.open(
            Files.createTempFile("newsmill-spill", ""),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    out = new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16);
  }

  public long size() {
    return size;
  }

  public void append(InputStream bytes) throws IOException {
    size += bytes.transferTo(out);
  }

  public InputStream read(long from, long to) throws IOException {
    out.flush();
    return new BoundedArchiveInputStream(from, to - from) {
      @Override
      protected int read(long position, ByteBuffer target) throws IOException {
        return file.read(target, position);
      }
    };
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
