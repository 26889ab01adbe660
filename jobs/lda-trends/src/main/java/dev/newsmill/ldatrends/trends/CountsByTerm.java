package dev.newsmill.ldatrends.trends;

import com.carrotsearch.hppc.IntLongHashMap;
import com.carrotsearch.hppc.cursors.IntLongCursor;
import dev.newsmill.Internal;
import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectOutput;

/** Serializes a map of counts by term, which HPPC does not. */
@Internal
public final class CountsByTerm {
  private CountsByTerm() {}

  public static void write(IntLongHashMap counts, ObjectOutput out) throws IOException {
    out.writeInt(counts.size());
    for (IntLongCursor entry : counts) {
      out.writeInt(entry.key);
      out.writeLong(entry.value);
    }
  }

  public static void readInto(IntLongHashMap counts, ObjectInput in) throws IOException {
    int size = in.readInt();
    counts.ensureCapacity(size);
    for (int i = 0; i < size; i++) {
      counts.put(in.readInt(), in.readLong());
    }
  }
}
