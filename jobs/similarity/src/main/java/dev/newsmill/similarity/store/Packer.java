package dev.newsmill.similarity.store;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;

/** Writes arrays, each as its length, its values and their CRC-32C, all little-endian. */
public final class Packer {
  static final int CHUNK = 64 << 10;

  /** Moves {@code count} values between a chunk and their array, from index {@code at} there. */
  interface Copy {
    void run(ByteBuffer chunk, int at, int count);
  }

  private final OutputStream out;
  private final ByteBuffer chunk = ByteBuffer.allocate(CHUNK).order(ByteOrder.LITTLE_ENDIAN);

  Packer(OutputStream out) {
    this.out = out;
  }

  public void bytes(byte[] values) {
    array(values.length, 1, (to, at, count) -> to.put(0, values, at, count));
  }

  public void ints(int[] values) {
    array(values.length, Integer.BYTES, (to, at, count) -> to.asIntBuffer().put(values, at, count));
  }

  public void longs(long[] values) {
    array(values.length, Long.BYTES, (to, at, count) -> to.asLongBuffer().put(values, at, count));
  }

  public void floats(float[] values) {
    array(values.length, Float.BYTES, (to, at, count) -> to.asFloatBuffer().put(values, at, count));
  }

  private void array(int length, int width, Copy copy) {
    CRC32C sum = new CRC32C();
    try {
      number(length);
      for (int at = 0; at < length; at += CHUNK / width) {
        int count = Math.min(CHUNK / width, length - at);
        copy.run(chunk, at, count);
        sum.update(chunk.array(), 0, count * width);
        out.write(chunk.array(), 0, count * width);
      }
      number((int) sum.getValue());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void number(int value) throws IOException {
    out.write(chunk.putInt(0, value).array(), 0, Integer.BYTES);
  }
}
