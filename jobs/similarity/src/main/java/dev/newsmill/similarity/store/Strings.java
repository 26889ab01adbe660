package dev.newsmill.similarity.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.carrotsearch.hppc.ByteArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A column of texts that is decoded one at a time. A missing text is stored as an empty one. */
public final class Strings {
  private final int[] starts;
  private final byte[] utf8;

  public Strings(Unpacker in) {
    starts = in.ints();
    utf8 = in.bytes();
  }

  public static <T> void write(List<T> rows, Function<T, @Nullable String> column, Packer out) {
    int[] starts = new int[rows.size() + 1];
    ByteArrayList utf8 = new ByteArrayList();
    for (int row = 0; row < rows.size(); row++) {
      utf8.add(StringUtils.defaultString(column.apply(rows.get(row))).getBytes(UTF_8));
      starts[row + 1] = utf8.size();
    }
    out.ints(starts);
    out.bytes(utf8.toArray());
  }

  public int size() {
    return starts.length - 1;
  }

  public String get(int row) {
    return new String(utf8, starts[row], starts[row + 1] - starts[row], UTF_8);
  }

  public List<String> get(int[] rows) {
    String[] texts = new String[rows.length];
    Arrays.setAll(texts, at -> get(rows[at]));
    return Arrays.asList(texts);
  }

  public @Nullable String getOrNull(int row) {
    return starts[row] == starts[row + 1] ? null : get(row);
  }
}
