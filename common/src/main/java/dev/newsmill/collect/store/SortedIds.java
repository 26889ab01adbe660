package dev.newsmill.collect.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import java.util.RandomAccess;
import java.util.UUID;

/** Digests of ids, at 16 bytes each, in a form that is searched just as it is stored. */
final class SortedIds extends AbstractList<UUID> implements RandomAccess, Serializable {
  private static final long serialVersionUID = 1L;
  private static final int WIDTH = 2 * Long.BYTES;

  private final byte[] digests;

  private SortedIds(byte[] digests) {
    this.digests = digests;
  }

  static UUID digest(String id) {
    return UUID.nameUUIDFromBytes(id.getBytes(UTF_8));
  }

  static SortedIds of(List<UUID> ids) {
    if (ids instanceof SortedIds sorted) {
      return sorted;
    }
    ByteBuffer digests = ByteBuffer.allocate(WIDTH * ids.size());
    ids.stream()
        .sorted()
        .forEach(
            id ->
                digests.putLong(id.getMostSignificantBits()).putLong(id.getLeastSignificantBits()));
    return new SortedIds(digests.array());
  }

  static SortedIds read(DataInput in) throws IOException {
    byte[] digests = new byte[WIDTH * in.readInt()];
    in.readFully(digests);
    return new SortedIds(digests);
  }

  void write(DataOutput out) throws IOException {
    out.writeInt(size());
    out.write(digests);
  }

  @Override
  public boolean contains(Object id) {
    return id instanceof UUID digest && Collections.binarySearch(this, digest) >= 0;
  }

  @Override
  public UUID get(int index) {
    ByteBuffer digest = ByteBuffer.wrap(digests, WIDTH * index, WIDTH);
    return new UUID(digest.getLong(), digest.getLong());
  }

  @Override
  public int size() {
    return digests.length / WIDTH;
  }
}
