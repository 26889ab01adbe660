package dev.newsmill.warccounter.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.Internal;
import dev.newsmill.warccounter.archive.Span;
import dev.newsmill.warccounter.archive.Unavailable;
import dev.newsmill.warccounter.remote.RangeSource;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.List;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/** Blocks of a sorted index: gzip members with lines of CDXJ. */
@Internal
public final class CdxBlocks {
  private CdxBlocks() {}

  /** Gives {@code pages} the lines with these keys. Damage fails: it could hide any number. */
  public static void read(RangeSource file, Span blocks, List<KeyRange> keys, PageSelector pages)
      throws IOException {
    byte[] packed = file.bytes(blocks);
    if (packed.length < blocks.end() - blocks.start()) {
      throw new Unavailable("the file is cut short", blocks.start());
    }
    BufferedReader lines;
    try {
      // The JDK's reader would take a damaged member for the end.
      lines =
          new BufferedReader(
              new InputStreamReader(
                  new GzipCompressorInputStream(new ByteArrayInputStream(packed), true), UTF_8));
    } catch (IOException e) {
      throw damaged(blocks);
    }
    try (lines) {
      long number = 0;
      for (String line = next(lines, blocks); line != null; line = next(lines, blocks)) {
        number++;
        if (isWanted(line, keys)) {
          pages.add(
              IndexEntry.parseCdxj(blocks.start(), line),
              "line %s after byte %s".formatted(number, blocks.start()));
        }
      }
    }
  }

  private static boolean isWanted(String line, List<KeyRange> keys) {
    return keys.stream().anyMatch(range -> range.contains(line));
  }

  private static @Nullable String next(BufferedReader lines, Span blocks) throws Unavailable {
    try {
      return lines.readLine();
    } catch (IOException e) {
      throw damaged(blocks);
    }
  }

  private static Unavailable damaged(Span blocks) {
    return new Unavailable(
        "the blocks from byte %s on are damaged".formatted(blocks.start()), blocks.start());
  }
}
