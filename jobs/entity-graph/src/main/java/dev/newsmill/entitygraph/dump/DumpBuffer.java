package dev.newsmill.entitygraph.dump;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.io.input.ReaderInputStream;

/**
 * A buffer over the decompressed bytes of a dump. A zero follows the last byte, to end any number,
 * with room to read a long from there.
 */
final class DumpBuffer implements Closeable {
  static final int MAX_MEGABYTES = 64;
  private static final int READ_SIZE = 1 << 16;

  private final InputStream in;
  private long passed;
  final boolean packed;
  byte[] bytes = new byte[2 * READ_SIZE];
  int position;
  int limit;

  DumpBuffer(InputStream stored) throws IOException {
    InputStream buffered = buffered(stored);
    InputStream plain = decompressed(buffered);
    packed = plain != buffered;
    in = inUtf8(plain);
  }

  /** Reads on, and keeps what lies from {@link #position} on. False at the end of the file. */
  boolean extend() throws IOException {
    int kept = limit - position;
    if (kept >= MAX_MEGABYTES << 20) {
      throw new IOException("one row or line is longer than " + MAX_MEGABYTES + " MiB");
    }
    byte[] target = 2 * kept < bytes.length ? bytes : new byte[2 * bytes.length];
    System.arraycopy(bytes, position, target, 0, kept);
    bytes = target;
    passed += position;
    position = 0;
    limit = kept + in.readNBytes(bytes, kept, bytes.length - Long.BYTES - kept);
    bytes[limit] = 0;
    return limit > kept;
  }

  /** Moves on to the next byte that is no white space, and gives it; -1 at the end of the file. */
  int peek() throws IOException {
    for (; position < limit || extend(); position++) {
      int next = bytes[position] & 0xff;
      if (next != ' ' && next != '\n' && next != '\r' && next != '\t') {
        return next;
      }
    }
    return -1;
  }

  /** The text up to the end of the line, or up to {@code stop}, which is left unread. */
  String until(char stop) throws IOException {
    int length = 0;
    while ((position + length < limit || extend())
        && bytes[position + length] != '\n'
        && bytes[position + length] != stop) {
      length++;
    }
    position += length;
    return new String(bytes, position - length, length, UTF_8).strip();
  }

  long offset() {
    return passed + position;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  private static InputStream buffered(InputStream stored) {
    return new BufferedInputStream(stored, READ_SIZE) {
      // GZIPInputStream looks for a further member only if it is told that there is more.
      @Override
      public synchronized int available() {
        return 1;
      }
    };
  }

  // By content, since browsers unpack a download and keep its name.
  private static InputStream decompressed(InputStream in) throws IOException {
    if (startsWith(in, "\u001f\u008b")) {
      return new BufferedInputStream(new GZIPInputStream(in, READ_SIZE));
    }
    return startsWith(in, "BZh")
        ? new BufferedInputStream(new BZip2CompressorInputStream(in, true))
        : in;
  }

  // PowerShell writes UTF-16 when a dump is unpacked with ">".
  @SuppressWarnings("deprecation") // The builder is missing from the commons-io of older Sparks.
  private static InputStream inUtf8(InputStream in) throws IOException {
    if (startsWith(in, "\u00ff\u00fe") || startsWith(in, "\u00fe\u00ff")) {
      return new ReaderInputStream(new InputStreamReader(in, UTF_16), UTF_8);
    }
    if (startsWith(in, "\u00ef\u00bb\u00bf")) {
      in.skipNBytes(3);
    }
    return in;
  }

  private static boolean startsWith(InputStream in, String mark) throws IOException {
    in.mark(mark.length());
    String start = new String(in.readNBytes(mark.length()), ISO_8859_1);
    in.reset();
    return start.equals(mark);
  }
}
