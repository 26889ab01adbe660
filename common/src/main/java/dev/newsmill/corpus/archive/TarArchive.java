package dev.newsmill.corpus.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.lang3.function.FailableSupplier;
import org.jspecify.annotations.Nullable;

/** A tar archive has no index and is usually compressed as a whole, so it is read only once. */
@Internal
public final class TarArchive implements Archive {
  private final InputStream content;
  private final TarArchiveInputStream tar;
  private final UnpackLimit limit;
  private @Nullable SpillFile spill;
  private int count;

  /** {@code content} is metered by the limit already. */
  public TarArchive(InputStream content, UnpackLimit limit) {
    this.content = content;
    this.limit = limit;
    tar = new TarArchiveInputStream(content, UTF_8.name());
  }

  public static boolean hasSignature(byte[] head) {
    return TarArchiveInputStream.matches(head, head.length);
  }

  @Override
  @SuppressWarnings("deprecation") // Its successor is missing from Spark 3.5's version.
  public List<Entry> nextEntries(int maxEntries, long spillBytes) throws IOException {
    close();
    SpillFile kept = new SpillFile();
    spill = kept;
    List<Entry> entries = new ArrayList<>();
    for (TarArchiveEntry entry; (entry = tar.getNextTarEntry()) != null; ) {
      if (++count > UnpackLimit.MAX_ENTRIES) {
        throw UnpackLimit.tooManyEntries();
      }
      if (!entry.isFile() || entry.isLink() || entry.isSymbolicLink()) {
        continue;
      }
      long size = entry.getRealSize();
      limit.requireRoomFor(size);
      InputStream bytes = entry.isSparse() ? limit.meter(tar) : tar;
      long start = kept.size();
      if (start + size > spillBytes || entries.size() + 1 >= maxEntries) {
        entries.add(new TarEntry(entry.getName(), size, () -> CloseShieldInputStream.wrap(bytes)));
        return entries;
      }
      kept.append(bytes);
      entries.add(new TarEntry(entry.getName(), size, () -> kept.read(start, start + size)));
    }
    // A compressor checks its checksum only at the very end.
    content.transferTo(OutputStream.nullOutputStream());
    return entries;
  }

  @Override
  public void close() throws IOException {
    if (spill != null) {
      spill.close();
    }
  }

  private record TarEntry(String name, long size, FailableSupplier<InputStream, IOException> bytes)
      implements Entry {
    @Override
    public Optional<InputStream> open() throws IOException {
      return Optional.of(bytes.get());
    }
  }
}
