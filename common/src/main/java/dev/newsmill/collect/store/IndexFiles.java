package dev.newsmill.collect.store;

import dev.newsmill.output.GrowingFolder;
import dev.newsmill.settings.DateRange;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/**
 * The {@link PartIndex} of each part, kept in _state/index so that no run has to read the parts.
 * This is a stored format. A file that is missing, damaged, of another version or of another part
 * is ignored and rebuilt.
 */
final class IndexFiles {
  private static final int FORMAT = 1;

  /** Covers the end of Parquet's footer, or of the last row. */
  private static final int TAIL_BYTES = 4096;

  private final GrowingFolder output;
  private final PartFiles parts;
  private final Path folder;
  private final Set<Path> present = new HashSet<>();
  private final Set<Part> upToDate = new HashSet<>();

  IndexFiles(GrowingFolder output, PartFiles parts) throws IOException {
    this.output = output;
    this.parts = parts;
    folder = new Path(output.path(), GrowingFolder.STATE + "/index");
    for (FileStatus file : output.list(folder)) {
      present.add(new Path(folder, file.getPath().getName()));
    }
  }

  Optional<PartIndex> load(Part part) {
    try {
      Optional<PartIndex> index = present.contains(path(part)) ? read(part) : Optional.empty();
      if (index.isPresent()) {
        upToDate.add(part);
      }
      return index;
    } catch (IOException e) { // If the fault is the part's, reading that will report it.
      return Optional.empty();
    }
  }

  /** Leaves a file for each of these parts, and no other. */
  void save(Map<Part, PartIndex> indexes) throws IOException {
    upToDate.retainAll(indexes.keySet());
    Set<Path> kept = upToDate.stream().map(this::path).collect(Collectors.toSet());
    for (Path file : present) {
      if (!kept.contains(file)) {
        output.delete(file);
      }
    }
    present.retainAll(kept);
    for (Map.Entry<Part, PartIndex> entry : indexes.entrySet()) {
      if (!upToDate.contains(entry.getKey())) {
        write(entry.getKey(), entry.getValue());
      }
    }
  }

  private Optional<PartIndex> read(Part part) throws IOException {
    byte[] bytes;
    try (InputStream file = output.fs().open(path(part))) {
      bytes = file.readAllBytes();
    }
    int length = bytes.length - Integer.BYTES;
    if (length < 0 || ByteBuffer.wrap(bytes).getInt(length) != checksum(bytes, length)) {
      return Optional.empty();
    }
    DataInput in = new DataInputStream(new ByteArrayInputStream(bytes, 0, length));
    if (in.readInt() != FORMAT
        || in.readLong() != parts.size(part)
        || in.readInt() != checksumOfTail(part)) {
      return Optional.empty();
    }
    return Optional.of(
        new PartIndex(
            SortedIds.read(in),
            Tally.read(in),
            SortedIds.read(in),
            new DateRange(readTime(in), readTime(in))));
  }

  private void write(Part part, PartIndex index) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutput out = new DataOutputStream(bytes);
    out.writeInt(FORMAT);
    out.writeLong(parts.size(part));
    out.writeInt(checksumOfTail(part));
    SortedIds.of(index.ids()).write(out);
    index.tally().write(out);
    SortedIds.of(index.withoutBody()).write(out);
    writeTime(index.datesWithoutBody().from(), out);
    writeTime(index.datesWithoutBody().until(), out);
    out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
    output.add(path(part), bytes::writeTo);
    present.add(path(part));
    upToDate.add(part);
  }

  /** With its size, this tells a part from another of its name. Its time changes with each copy. */
  private int checksumOfTail(Part part) throws IOException {
    byte[] tail = new byte[(int) Math.min(TAIL_BYTES, parts.size(part))];
    try (FSDataInputStream in = output.fs().open(parts.path(part))) {
      in.readFully(parts.size(part) - tail.length, tail);
    }
    return checksum(tail, tail.length);
  }

  private Path path(Part part) {
    return new Path(folder, part.name() + ".index");
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }

  private static Instant readTime(DataInput in) throws IOException {
    return Instant.ofEpochSecond(in.readLong(), in.readInt());
  }

  private static void writeTime(Instant time, DataOutput out) throws IOException {
    out.writeLong(time.getEpochSecond());
    out.writeInt(time.getNano());
  }
}
