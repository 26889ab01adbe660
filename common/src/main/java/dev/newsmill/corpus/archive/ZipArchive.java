package dev.newsmill.corpus.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.hadoop.fs.FSDataInputStream;

/** A zip archive, which is also what a workbook or a Word document is. It is read in place. */
@Internal
public final class ZipArchive implements Archive {
  /** The index is held in memory. This is more than a million entries take. */
  private static final long MAX_INDEX_BYTES = 200 << 20;

  private final ZipFile zip;
  private final UnpackLimit limit;
  private final Map<String, Entry> byName = new HashMap<>();
  private List<Entry> unread = new ArrayList<>();

  @SuppressWarnings("deprecation") // The builder is missing from Spark 3.5's version.
  public ZipArchive(FSDataInputStream in, long size, UnpackLimit limit) throws IOException {
    this.limit = limit;
    HadoopChannel channel = new HadoopChannel(in, size);
    channel.limitReads(MAX_INDEX_BYTES);
    try {
      zip = new ZipFile(channel, "", UTF_8.name(), true, true);
    } catch (IOException e) {
      throw channel.isExhausted()
          ? UnpackLimit.tooManyEntries()
          : new UnreadableContentException(
              "it is a zip or office file that is cut short or damaged. Download it again.", e);
    }
    channel.limitReads(Long.MAX_VALUE);
    double declared = 0;
    for (ZipArchiveEntry stored : Collections.list(zip.getEntries())) {
      if (!stored.isDirectory() && !stored.isUnixSymlink()) {
        Entry entry = new StoredEntry(stored);
        unread.add(entry);
        byName.putIfAbsent(entry.name().toLowerCase(Locale.ROOT), entry);
        declared += (double) entry.size();
      }
    }
    if (unread.size() > UnpackLimit.MAX_ENTRIES) {
      throw UnpackLimit.tooManyEntries();
    }
    limit.requireRoomFor((long) declared);
    unread.sort(Comparator.comparing(Entry::name));
  }

  public Optional<Entry> find(String name) {
    return Optional.ofNullable(byName.get(name.toLowerCase(Locale.ROOT)));
  }

  @Override
  public List<Entry> nextEntries(int maxEntries, long spillBytes) {
    List<Entry> next = unread.subList(0, Math.min(unread.size(), maxEntries));
    unread = unread.subList(next.size(), unread.size());
    return next;
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private final class StoredEntry implements Entry {
    private final ZipArchiveEntry stored;
    private final String name;

    StoredEntry(ZipArchiveEntry stored) {
      this.stored = stored;
      // Older tools write names in a code page. Any one of them keeps the names apart.
      String utf8 = new String(stored.getRawName(), UTF_8);
      name =
          (utf8.indexOf('\ufffd') < 0
                  ? utf8
                  : new String(stored.getRawName(), Charset.forName("IBM437")))
              .replace('\\', '/');
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public long size() {
      return stored.getSize();
    }

    @Override
    public Optional<InputStream> open() throws IOException {
      if (!zip.canReadEntryData(stored)) {
        return Optional.empty();
      }
      // The library leaves the checksum to its caller.
      CRC32 sum = new CRC32();
      return Optional.of(
          new ProxyInputStream(
              new CheckedInputStream(limit.meter(zip.getInputStream(stored)), sum)) {
            @Override
            protected void afterRead(int count) throws IOException {
              if (count < 0 && sum.getValue() != stored.getCrc()) {
                throw new UnreadableContentException(
                    "the checksum of %s is wrong. Download it again.".formatted(name()));
              }
            }
          });
    }
  }
}
