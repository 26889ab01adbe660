package dev.newsmill.bench;

import com.fulcrumgenomics.jlibdeflate.DecompressionResult;
import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Map;

/** The limit: reads a file and unpacks its gzip members, and nothing else. */
final class LibdeflateAlone {
  private static final int LARGEST_MEMBER = 2 << 20;

  private LibdeflateAlone() {}

  static Map<String, Object> unpack(Path archive) throws IOException {
    ByteBuffer stored = ByteBuffer.allocate(4 * LARGEST_MEMBER).flip();
    byte[] unpacked = new byte[16 * LARGEST_MEMBER];
    long total = 0;
    try (FileChannel file = FileChannel.open(archive);
        LibdeflateDecompressor libdeflate = new LibdeflateDecompressor()) {
      boolean more = true;
      while (more || stored.hasRemaining()) {
        if (more && stored.remaining() < LARGEST_MEMBER) {
          more = file.read(stored.compact()) >= 0;
          stored.flip();
          continue;
        }
        DecompressionResult member =
            libdeflate.gzipDecompressEx(
                stored.array(),
                stored.position(),
                stored.remaining(),
                unpacked,
                0,
                unpacked.length);
        stored.position(stored.position() + member.inputBytesConsumed());
        total += member.outputBytesProduced();
      }
    }
    return Map.of("bytes", total);
  }
}
