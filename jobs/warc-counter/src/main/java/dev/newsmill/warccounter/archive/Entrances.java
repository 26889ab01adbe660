package dev.newsmill.warccounter.archive;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the offsets at which a file can be entered: where a member opens with a record. */
final class Entrances {
  static final long NONE = Long.MAX_VALUE;

  /** How far into a file of no known kind a record is looked for. */
  private static final int SEARCHED_HEAD = 16 << 20;

  private static final int STEP_BYTES = 64 << 10;

  private Entrances() {}

  /** The way to unpack a file, told by its content; null if it is no archive. */
  static @Nullable Unpacker unpackerFor(FileWindow file) throws IOException {
    Bytes head = file.at(0, RecordHeader.LONGEST_FIRST_LINE);
    if (head.startsWith(GzipUnpacker.MAGIC)) {
      return new GzipUnpacker(file);
    }
    if (head.startsWith(ZstdUnpacker.MAGIC) || head.startsWith(ZstdUnpacker.DICTIONARY_MAGIC)) {
      return new ZstdUnpacker(file);
    }
    if (RecordHeader.opens(head)) {
      return new PlainUnpacker(file);
    }
    // The first bytes may be the damaged ones.
    List<Unpacker> kinds =
        List.of(new GzipUnpacker(file), new ZstdUnpacker(file), new PlainUnpacker(file));
    Unpacker best = null;
    try {
      long earliest = SEARCHED_HEAD;
      for (Unpacker kind : kinds) {
        long entrance = first(file, kind, 0, earliest);
        if (entrance != NONE) {
          earliest = entrance;
          best = kind;
        }
      }
      return best;
    } finally {
      for (Unpacker kind : kinds) {
        if (kind != best) {
          kind.close();
        }
      }
    }
  }

  /** The first entrance from {@code from} on and before {@code before}, or {@link #NONE}. */
  static long first(FileWindow file, Unpacker unpacker, long from, long before) throws IOException {
    return unpacker.isPlain()
        ? firstRecord(file, from, before)
        : firstMember(file, unpacker, from, before);
  }

  private static long firstRecord(FileWindow file, long from, long before) throws IOException {
    // One byte back, to see whether an ARC line begins right at "from".
    long offset = Math.max(0, from - 1);
    while (offset < before && !file.endsAt(offset)) {
      Bytes bytes = file.at(offset, STEP_BYTES + RecordHeader.LONGEST_FIRST_LINE);
      int found = RecordHeader.find(bytes, Math.min(bytes.to, bytes.from + STEP_BYTES + 1));
      long entrance = offset + found - bytes.from;
      if (found >= 0 && entrance >= from) {
        return entrance < before ? entrance : NONE;
      }
      offset += found >= 0 ? 1 : STEP_BYTES;
    }
    return NONE;
  }

  private static long firstMember(FileWindow file, Unpacker unpacker, long from, long before)
      throws IOException {
    String magic = unpacker.magic();
    byte[] opening = new byte[RecordHeader.LONGEST_FIRST_LINE];
    long offset = from;
    while (offset < before && !file.endsAt(offset)) {
      Bytes bytes = file.at(offset, magic.length());
      int skipped =
          ByteSearch.indexOf(bytes.array, bytes.from, bytes.to, magic.charAt(0)) - bytes.from;
      if (skipped == 0 && bytes.startsWith(magic) && opensRecord(unpacker, offset, opening)) {
        return offset;
      }
      offset += Math.max(1, skipped);
    }
    return NONE;
  }

  private static boolean opensRecord(Unpacker unpacker, long offset, byte[] opening)
      throws IOException {
    unpacker.begin(offset);
    int size = 0;
    try {
      for (int read = 0; read >= 0 && size < opening.length; size += Math.max(0, read)) {
        read = unpacker.read(opening, size, opening.length - size);
      }
    } catch (Damage e) {
      // If it opens a record, the reader will meet the damage again and report it.
    }
    return RecordHeader.opens(new Bytes(opening, 0, size));
  }
}
