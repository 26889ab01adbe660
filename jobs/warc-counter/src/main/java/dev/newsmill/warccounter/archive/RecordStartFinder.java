package dev.newsmill.warccounter.archive;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the offsets at which reading can start: a record, or a compressed member that begins with
 * one.
 */
final class RecordStartFinder {
  static final long NONE = Long.MAX_VALUE;

  /** How far into a file of no known kind a record is looked for. */
  private static final int SEARCHED_HEAD = 16 << 20;

  private static final int STEP_BYTES = 64 << 10;

  private RecordStartFinder() {}

  /** The way to unpack a file, told by its content; null if it is no archive. */
  static @Nullable Decompressor decompressorFor(FileWindow file) throws IOException {
    Bytes head = file.at(0, RecordHeader.MAX_FIRST_LINE_LENGTH);
    if (head.startsWith(GzipDecompressor.MAGIC)) {
      return new GzipDecompressor(file);
    }
    if (head.startsWith(ZstdDecompressor.MAGIC)
        || head.startsWith(ZstdDecompressor.DICTIONARY_MAGIC)) {
      return new ZstdDecompressor(file);
    }
    if (RecordHeader.opens(head)) {
      return new NoDecompressor(file);
    }
    // The first bytes may be the damaged ones.
    List<Decompressor> kinds =
        List.of(new GzipDecompressor(file), new ZstdDecompressor(file), new NoDecompressor(file));
    Decompressor best = null;
    try {
      long earliest = SEARCHED_HEAD;
      for (Decompressor kind : kinds) {
        long recordStart = first(file, kind, 0, earliest);
        if (recordStart != NONE) {
          earliest = recordStart;
          best = kind;
        }
      }
      return best;
    } finally {
      for (Decompressor kind : kinds) {
        if (kind != best) {
          kind.close();
        }
      }
    }
  }

  /** The first record start from {@code from} on and before {@code before}, or {@link #NONE}. */
  static long first(FileWindow file, Decompressor decompressor, long from, long before)
      throws IOException {
    return decompressor.isPlain()
        ? firstRecord(file, from, before)
        : firstMember(file, decompressor, from, before);
  }

  private static long firstRecord(FileWindow file, long from, long before) throws IOException {
    // One byte back, to see whether an ARC line begins right at "from".
    long offset = Math.max(0, from - 1);
    while (offset < before && !file.endsAt(offset)) {
      Bytes bytes = file.at(offset, STEP_BYTES + RecordHeader.MAX_FIRST_LINE_LENGTH);
      int found = RecordHeader.find(bytes, Math.min(bytes.to, bytes.from + STEP_BYTES + 1));
      long recordStart = offset + found - bytes.from;
      if (found >= 0 && recordStart >= from) {
        return recordStart < before ? recordStart : NONE;
      }
      offset += found >= 0 ? 1 : STEP_BYTES;
    }
    return NONE;
  }

  private static long firstMember(
      FileWindow file, Decompressor decompressor, long from, long before) throws IOException {
    String magic = decompressor.magic();
    byte[] opening = new byte[RecordHeader.MAX_FIRST_LINE_LENGTH];
    long offset = from;
    while (offset < before && !file.endsAt(offset)) {
      Bytes bytes = file.at(offset, magic.length());
      int skipped =
          ByteSearch.indexOf(bytes.array, bytes.from, bytes.to, magic.charAt(0)) - bytes.from;
      if (skipped == 0 && bytes.startsWith(magic) && opensRecord(decompressor, offset, opening)) {
        return offset;
      }
      offset += Math.max(1, skipped);
    }
    return NONE;
  }

  private static boolean opensRecord(Decompressor decompressor, long offset, byte[] opening)
      throws IOException {
    decompressor.begin(offset);
    int size = 0;
    try {
      for (int read = 0; read >= 0 && size < opening.length; size += Math.max(0, read)) {
        read = decompressor.read(opening, size, opening.length - size);
      }
    } catch (CorruptData e) {
      // If it opens a record, the reader will meet the damage again and report it.
    }
    return RecordHeader.opens(new Bytes(opening, 0, size));
  }
}
