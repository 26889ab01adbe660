package dev.newsmill.corpus.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.hadoop.fs.FSDataInputStream;

/** The bytes of the lines that begin within a {@link Piece}. */
final class LineRange extends InputStream {
  private final InputStream in;
  private final long end;
  private long position;
  private boolean done;

  /** {@code start} is past the file's first byte. */
  static InputStream from(FSDataInputStream file, long start, long end) throws IOException {
    file.seek(start - 1);
    InputStream in = new BufferedInputStream(file);
    long position = start - 1;
    int next;
    do {
      next = in.read();
      position++;
    } while (next >= 0 && next != '\n' && position < end);
    return new LineRange(in, position, end);
  }

  /** {@code in} stands at {@code position}, where a line begins. */
  LineRange(InputStream in, long position, long end) {
    this.in = in;
    this.position = position;
    this.end = end;
    done = position >= end;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    int count = done ? -1 : in.read(target, offset, length);
    for (long i = Math.max(0, end - 1 - position); i < count; i++) {
      if (target[offset + (int) i] == '\n') {
        done = true;
        return (int) i + 1;
      }
    }
    position += Math.max(0, count);
    return count;
  }
}
