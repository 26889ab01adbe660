package dev.newsmill.warccounter.remote;

import dev.newsmill.Internal;
import dev.newsmill.warccounter.archive.ByteSource;
import java.io.IOException;
import java.io.InputStream;

/** A {@link ByteSource} from its start to its end. Closing the stream leaves the source open. */
@Internal
public final class SourceStream extends InputStream {
  private final ByteSource source;
  private long offset;

  public SourceStream(ByteSource source) {
    this.source = source;
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    int read = length == 0 ? 0 : source.read(offset, into, from, length);
    offset += Math.max(0, read);
    return read;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  // GZIPInputStream looks for a further member only if this promises more.
  @Override
  public int available() {
    return 1;
  }
}
