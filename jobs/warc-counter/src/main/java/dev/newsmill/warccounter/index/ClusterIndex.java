package dev.newsmill.warccounter.index;

import dev.newsmill.Internal;
import dev.newsmill.warccounter.archive.Span;
import dev.newsmill.warccounter.archive.Unavailable;
import dev.newsmill.warccounter.remote.RangeSource;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Binary search in cluster.idx, which has the first key of each block of a sorted (ZipNum) index.
 * Where ranges cannot be had, the file is read once, as far as the last key.
 */
@Internal
public final class ClusterIndex {
  /** Blocks that follow each other in one cdx file. */
  public record Blocks(String file, Span span) implements Serializable {}

  /** A line of cluster.idx, and the bytes that it takes there. */
  private record Entry(Span line, String key, Blocks block) {}

  private static final Pattern LINE =
      Pattern.compile("([^\t]++)\t([^\t]++)\t(\\d{1,18})\t(\\d{1,8})(?:\t.*+)?\\s*+");

  /** From here on, reading the lines costs no more than another probe. */
  private static final int SHORTEST_SEARCH = 1024;

  private static final int MAX_JOINED_BYTES = 4 << 20;

  private final RangeSource file;
  private final LineCursor lines;
  private final NavigableMap<String, Entry> probed = new TreeMap<>();
  private final List<Blocks> found = new ArrayList<>();
  private @Nullable Entry current;
  private @Nullable Entry next;
  private @Nullable Entry taken;

  private ClusterIndex(RangeSource file) {
    this.file = file;
    lines = new LineCursor(file);
  }

  /** The blocks that may hold keys of these sorted ranges, each once and in order. */
  public static List<Blocks> search(RangeSource file, List<KeyRange> ranges) throws IOException {
    ClusterIndex index = new ClusterIndex(file);
    index.advance();
    if (index.next == null) {
      throw new Unavailable("the file is empty", 0);
    }
    for (KeyRange range : ranges) {
      index.collect(range);
    }
    return index.found;
  }

  private void collect(KeyRange range) throws IOException {
    OptionalLong length = file.seekableLength();
    if (next != null && nextIsBefore(range.from()) && length.isPresent()) {
      next = closelyBefore(range.from(), next, length.getAsLong());
      lines.seek(next.line.end());
    }
    while (nextIsBefore(range.from())) {
      advance();
    }
    // The range begins within the last block whose first key is smaller.
    take();
    while (nextIsBefore(range.to())) {
      advance();
      take();
    }
  }

  private Entry closelyBefore(String key, Entry known, long fileLength) throws IOException {
    Map.Entry<String, Entry> below = probed.lowerEntry(key);
    Map.Entry<String, Entry> above = probed.ceilingEntry(key);
    Entry low =
        below != null && below.getValue().line.start() > known.line.start()
            ? below.getValue()
            : known;
    long high = above == null ? fileLength : above.getValue().line.start();
    while (high - low.line.end() > SHORTEST_SEARCH) {
      long middle = (low.line.end() + high) / 2;
      lines.seek(middle);
      lines.next(); // Most likely the rest of a line.
      Entry probe = read();
      if (probe != null) {
        probed.put(probe.key, probe);
      }
      if (probe != null && probe.key.compareTo(key) < 0) {
        low = probe;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private boolean nextIsBefore(String key) {
    return next != null && next.key.compareTo(key) < 0;
  }

  private void advance() throws IOException {
    current = next;
    next = read();
  }

  private void take() {
    if (current == null || current.equals(taken)) {
      return;
    }
    taken = current;
    Blocks block = current.block;
    Blocks last = found.isEmpty() ? null : found.get(found.size() - 1);
    if (last != null
        && last.file.equals(block.file)
        && last.span.end() == block.span.start()
        && block.span.end() - last.span.start() <= MAX_JOINED_BYTES) {
      found.set(
          found.size() - 1, new Blocks(last.file, new Span(last.span.start(), block.span.end())));
    } else {
      found.add(block);
    }
  }

  private @Nullable Entry read() throws IOException {
    long start = lines.position();
    String line = lines.next();
    while (line != null && line.isBlank()) {
      line = lines.next();
    }
    if (line == null) {
      return null;
    }
    Matcher fields = LINE.matcher(line);
    if (!fields.matches()) {
      throw new Unavailable("the line at byte " + start + " is not that of an index", start);
    }
    long offset = Long.parseLong(fields.group(3));
    return new Entry(
        new Span(start, lines.position()),
        fields.group(1),
        new Blocks(fields.group(2), new Span(offset, offset + Long.parseLong(fields.group(4)))));
  }
}
