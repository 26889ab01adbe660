package dev.newsmill.warccounter.archive;

import com.fulcrumgenomics.jlibdeflate.DecompressionResult;
import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateException;
import org.jspecify.annotations.Nullable;

/** Unpacks a gzip member in one call, much faster than the JDK can in steps. */
final class Libdeflate implements AutoCloseable {
  private static final boolean LOADS = loads();

  private final @Nullable LibdeflateDecompressor decompressor =
      LOADS ? new LibdeflateDecompressor() : null;

  Libdeflate() {}

  /** False on a platform that the library has no build for, or where none may be run. */
  static boolean isAvailable() {
    return LOADS;
  }

  private static boolean loads() {
    try {
      new LibdeflateDecompressor().close();
      return true;
    } catch (LinkageError | RuntimeException e) {
      return false;
    }
  }

  /** Null unless the member is sound, lies whole in {@code stored}, and fits. */
  @Nullable DecompressionResult unpack(Bytes stored, byte[] into, int from, int length) {
    if (decompressor == null) {
      return null;
    }
    try {
      return decompressor.gzipDecompressEx(
          stored.array, stored.from, stored.length(), into, from, length);
    } catch (LibdeflateException e) {
      return null;
    }
  }

  @Override
  public void close() {
    if (decompressor != null) {
      decompressor.close();
    }
  }
}
