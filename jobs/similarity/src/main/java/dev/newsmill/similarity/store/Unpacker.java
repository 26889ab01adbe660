package dev.newsmill.similarity.store;

import dev.newsmill.UserError;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Supplier;
import java.util.zip.CRC32C;
import org.apache.commons.lang3.function.Failable;

/** Reads the arrays of a {@link Packer} in their order, and checks each. */
public final class Unpacker {
  private final InputStream in;
  private final long size;
  private final Supplier<UserError> damage;
  private final ByteBuffer chunk = ByteBuffer.allocate(Packer.CHUNK).order(ByteOrder.LITTLE_ENDIAN);

  Unpacker(InputStream in, long size, Supplier<UserError> damage) {
    this.in = in;
    this.size = size;
    this.damage = damage;
  }

  public byte[] bytes() {
    byte[] values = new byte[length(1)];
    fill(values.length, 1, (from, at, count) -> from.get(0, values, at, count));
    return values;
  }

  public int[] ints() {
    int[] values = new int[length(Integer.BYTES)];
    fill(
        values.length,
        Integer.BYTES,
        (from, at, count) -> from.asIntBuffer().get(values, at, count));
    return values;
  }

  public long[] longs() {
    long[] values = new long[length(Long.BYTES)];
    fill(
        values.length, Long.BYTES, (from, at, count) -> from.asLongBuffer().get(values, at, count));
    return values;
  }

  public float[] floats() {
    float[] values = new float[length(Float.BYTES)];
    fill(
        values.length,
        Float.BYTES,
        (from, at, count) -> from.asFloatBuffer().get(values, at, count));
    return values;
  }

  private int length(int width) {
    int length = number();
    require(length >= 0 && (long) length * width <= size);
    return length;
  }

  private void fill(int length, int width, Packer.Copy copy) {
    CRC32C sum = new CRC32C();
    for (int at = 0; at < length; at += Packer.CHUNK / width) {
      int count = Math.min(Packer.CHUNK / width, length - at);
      read(count * width);
      sum.update(chunk.array(), 0, count * width);
      copy.run(chunk, at, count);
    }
    require(number() == (int) sum.getValue());
  }

  private int number() {
    read(Integer.BYTES);
    return chunk.getInt(0);
  }

  private void read(int count) {
    require(Failable.get(() -> in.readNBytes(chunk.array(), 0, count)) == count);
  }

  private void require(boolean whole) {
    if (!whole) {
      throw damage.get();
    }
  }
}
