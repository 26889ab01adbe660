package dev.newsmill.warccounter.archive;

import com.fulcrumgenomics.jlibdeflate.DecompressionResult;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;

/**
 * Gzip members (RFC 1952). One that libdeflate cannot take whole is streamed through the JDK's
 * inflater, which also finds out what is wrong with it. GZIPInputStream would not tell where it
 * ends.
 */
final class GzipDecompressor implements Decompressor {
  static final String MAGIC = "\u001f\u008b\b";

  private static final int WHOLE_MEMBER_BYTES = 1 << 20;
  private static final int HEADER_BYTES = 10;
  private static final int LONGEST_HEADER = 80 << 10;
  private static final int TRAILER_BYTES = 8;
  private static final int HAS_HEADER_CRC = 2;
  private static final int HAS_EXTRA = 4;
  private static final int HAS_NAME = 8;
  private static final int HAS_COMMENT = 16;

  private enum Stage {
    HEADER,
    DATA,
    COMPLETE
  }

  private final FileWindow file;
  private final Inflater inflater = new Inflater(true);
  private final Libdeflate libdeflate = new Libdeflate();
  private final CRC32 checksum = new CRC32();
  private Stage stage = Stage.COMPLETE;
  private long offset;
  private @Nullable CorruptData ahead;

  GzipDecompressor(FileWindow file) {
    this.file = file;
  }

  @Override
  public String magic() {
    return MAGIC;
  }

  @Override
  public void begin(long offset) {
    this.offset = offset;
    stage = Stage.HEADER;
    ahead = null;
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException, CorruptData {
    if (ahead != null) {
      throw ahead;
    }
    if (stage == Stage.HEADER) {
      DecompressionResult whole =
          length < WHOLE_MEMBER_BYTES
              ? null
              : libdeflate.unpack(file.at(offset, WHOLE_MEMBER_BYTES), into, from, length);
      if (whole != null) {
        offset += whole.inputBytesConsumed();
        stage = Stage.COMPLETE;
        return whole.outputBytesProduced();
      }
      offset += headerLength(file.at(offset, LONGEST_HEADER));
      inflater.reset();
      checksum.reset();
      stage = Stage.DATA;
    }
    if (stage == Stage.DATA && inflater.finished()) {
      checkTrailer(file.at(offset, TRAILER_BYTES));
      offset += TRAILER_BYTES;
      stage = Stage.COMPLETE;
    }
    return stage == Stage.COMPLETE ? -1 : inflate(into, from, length);
  }

  private int inflate(byte[] into, int from, int length) throws IOException {
    Bytes stored = file.at(offset, 1);
    inflater.setInput(stored.array, stored.from, stored.length());
    long writtenBefore = inflater.getBytesWritten();
    try {
      if (inflater.inflate(into, from, length) == 0 && stored.length() == 0) {
        ahead = CorruptData.cutShort();
      }
    } catch (DataFormatException e) {
      ahead = CorruptData.corrupt("damaged gzip data (" + e.getMessage() + ")");
    }
    offset += stored.length() - inflater.getRemaining();
    // Also counts what came out before the damage.
    int written = (int) (inflater.getBytesWritten() - writtenBefore);
    checksum.update(into, from, written);
    return written;
  }

  private static int headerLength(Bytes header) throws CorruptData {
    if (!header.startsWith(MAGIC.substring(0, Math.min(MAGIC.length(), header.length())))) {
      throw CorruptData.corrupt("bytes that are not gzip data");
    }
    if (header.length() < HEADER_BYTES + 2) {
      throw CorruptData.cutShort();
    }
    byte[] bytes = header.array;
    int flags = bytes[header.from + 3];
    int i = header.from + HEADER_BYTES;
    if ((flags & HAS_EXTRA) != 0) {
      i += 2 + (bytes[i] & 0xFF) + ((bytes[i + 1] & 0xFF) << 8);
    }
    int limit = Math.min(header.to, header.from + LONGEST_HEADER);
    for (int texts = Integer.bitCount(flags & (HAS_NAME | HAS_COMMENT)); texts > 0; texts--) {
      i = ByteSearch.indexOf(bytes, i, limit, 0) + 1;
    }
    i += (flags & HAS_HEADER_CRC) != 0 ? 2 : 0;
    if (i > limit) {
      throw CorruptData.corrupt("a damaged gzip header");
    }
    return i - header.from;
  }

  private void checkTrailer(Bytes trailer) throws CorruptData {
    if (trailer.length() < TRAILER_BYTES) {
      throw CorruptData.cutShort();
    }
    ByteBuffer numbers = ByteBuffer.wrap(trailer.array).order(ByteOrder.LITTLE_ENDIAN);
    if (numbers.getInt(trailer.from) != (int) checksum.getValue()
        || numbers.getInt(trailer.from + 4) != (int) inflater.getBytesWritten()) {
      throw CorruptData.corrupt("damaged gzip data (wrong checksum)");
    }
  }

  @Override
  public long end() {
    return offset;
  }

  @Override
  public void close() {
    inflater.end();
    libdeflate.close();
  }
}
