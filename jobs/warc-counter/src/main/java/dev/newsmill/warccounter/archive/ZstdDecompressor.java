package dev.newsmill.warccounter.archive;

import com.github.luben.zstd.ZstdDecompressCtx;
import com.github.luben.zstd.ZstdException;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** Zstandard frames, with the dictionary that IIPC's warc-zstd puts into a leading frame. */
final class ZstdDecompressor implements Decompressor {
  static final String MAGIC = "(\u00b5/\u00fd";
  static final String DICTIONARY_MAGIC = "]*M\u0018";

  private static final int MAX_DICTIONARY_BYTES = 32 << 20;
  private static final int STEP_BYTES = 128 << 10;

  private final FileWindow file;
  private final byte[] dictionary;
  private final ByteBuffer input = ByteBuffer.allocateDirect(STEP_BYTES);
  private final ByteBuffer output = ByteBuffer.allocateDirect(STEP_BYTES);
  private ZstdDecompressCtx context;
  private long offset;
  private boolean complete = true;

  ZstdDecompressor(FileWindow file) throws IOException {
    this.file = file;
    dictionary = dictionary(file);
    context = newContext();
  }

  @Override
  public String magic() {
    return MAGIC;
  }

  @Override
  public void begin(long offset) {
    if (!complete) {
      context.close();
      context = newContext();
    }
    this.offset = offset;
    input.limit(0);
    complete = false;
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException, CorruptData {
    if (complete) {
      return -1;
    }
    if (!input.hasRemaining()) {
      Bytes stored = file.at(offset, 1);
      // Most frames are small, and what is copied beyond one is copied again for the next.
      input
          .clear()
          .put(stored.array, stored.from, Math.min(stored.length(), STEP_BYTES / 8))
          .flip();
    }
    int offered = input.remaining();
    output.clear().limit(Math.min(length, STEP_BYTES));
    try {
      complete = context.decompressDirectByteBufferStream(output, input);
    } catch (ZstdException e) {
      throw CorruptData.corrupt("damaged zstd data (" + e.getMessage() + ")");
    }
    offset += offered - input.remaining();
    int written = output.position();
    if (!complete && offered == 0 && written == 0) {
      throw CorruptData.cutShort();
    }
    output.flip().get(into, from, written);
    return written;
  }

  @Override
  public long end() {
    return offset;
  }

  @Override
  public void close() {
    context.close();
  }

  private ZstdDecompressCtx newContext() {
    ZstdDecompressCtx fresh = new ZstdDecompressCtx();
    try {
      return dictionary.length == 0 ? fresh : fresh.loadDict(dictionary);
    } catch (ZstdException e) {
      return fresh; // Each frame that needs the dictionary is then reported as damaged.
    }
  }

  private static byte[] dictionary(FileWindow file) throws IOException {
    Bytes head = file.at(0, Long.BYTES);
    if (!head.startsWith(DICTIONARY_MAGIC) || head.length() < Long.BYTES) {
      return new byte[0];
    }
    long size = Math.min(ByteSearch.word(head.array, head.from) >>> 32, MAX_DICTIONARY_BYTES);
    ByteArrayOutputStream stored = new ByteArrayOutputStream();
    while (stored.size() < size && !file.endsAt(Long.BYTES + (long) stored.size())) {
      Bytes part = file.at(Long.BYTES + (long) stored.size(), 1);
      stored.write(part.array, part.from, (int) Math.min(part.length(), size - stored.size()));
    }
    byte[] bytes = stored.toByteArray();
    if (!Bytes.of(bytes).startsWith(MAGIC)) {
      return bytes;
    }
    try (InputStream in = new ZstdInputStreamNoFinalizer(new ByteArrayInputStream(bytes))) {
      return in.readNBytes(MAX_DICTIONARY_BYTES);
    } catch (IOException e) {
      return new byte[0]; // As above.
    }
  }
}
