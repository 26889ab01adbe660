package dev.newsmill.corpus.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.newsmill.corpus.archive.UnpackLimit;
import dev.newsmill.files.Storage;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** The bytes of a file or of an archive's entry, decompressed. */
final class FileContent implements Closeable {
  private static final int HEAD_BYTES = 1 << 18;

  /** The first bytes of the compressed formats, whose decoders all come with Spark. */
  private static final Map<String, String> COMPRESSORS =
      Map.of(
          "\u001f\u008b", CompressorStreamFactory.GZIP,
          "BZh", CompressorStreamFactory.BZIP2,
          "\u00fd7zXZ", CompressorStreamFactory.XZ,
          "(\u00b5/\u00fd", CompressorStreamFactory.ZSTANDARD);

  /** Content that can be read in any order. */
  record Seekable(FSDataInputStream in, long size) {}

  private final Deque<Closeable> resources = new ArrayDeque<>();
  private final UnpackLimit limit;
  private byte[] head = {};
  private InputStream stream = InputStream.nullInputStream();
  private @Nullable Seekable inPlace;

  FileContent(UnpackLimit limit) {
    this.limit = limit;
  }

  void openFile(FSDataInputStream file, long size) throws IOException {
    InputStream stored = new BufferedInputStream(closeLater(file));
    Optional<InputStream> decompressed = decompressed(stored);
    inPlace = decompressed.isEmpty() ? new Seekable(file, size) : null;
    begin(decompressed.orElse(stored));
  }

  void openEntry(InputStream entry) throws IOException {
    InputStream stored = new BufferedInputStream(closeLater(entry));
    begin(decompressed(stored).map(limit::meter).orElse(stored));
  }

  /** The first 256 KiB. */
  byte[] head() {
    return head;
  }

  boolean isAllInHead() {
    return head.length < HEAD_BYTES;
  }

  /** From the first byte. It can be read once. */
  InputStream stream() {
    return stream;
  }

  UnpackLimit limit() {
    return limit;
  }

  /** Whether the content is the very bytes of a file. */
  boolean isInPlace() {
    return inPlace != null;
  }

  /** Takes a copy on local disk, unless the content {@link #isInPlace is in place}. */
  Seekable seekable(Storage storage) throws IOException {
    if (inPlace != null) {
      return inPlace;
    }
    File copy = Files.createTempFile("newsmill-unpacked", "").toFile();
    resources.push(() -> Files.deleteIfExists(copy.toPath()));
    try (OutputStream out = Files.newOutputStream(copy.toPath())) {
      limit.meter(stream).transferTo(out);
    }
    Path path = new Path(copy.toURI());
    return new Seekable(closeLater(storage.of(path).open(path)), copy.length());
  }

  /** Registers a resource to be closed with this. */
  <T extends Closeable> T closeLater(T resource) {
    resources.push(resource);
    return resource;
  }

  @Override
  public void close() throws IOException {
    while (!resources.isEmpty()) {
      resources.pop().close();
    }
  }

  private void begin(InputStream content) throws IOException {
    head = content.readNBytes(HEAD_BYTES);
    stream =
        new SequenceInputStream(
            new ByteArrayInputStream(head), CloseShieldInputStream.wrap(content));
  }

  private Optional<InputStream> decompressed(InputStream in) throws IOException {
    in.mark(8);
    String start = new String(in.readNBytes(8), ISO_8859_1);
    in.reset();
    for (Map.Entry<String, String> compressor : COMPRESSORS.entrySet()) {
      if (start.startsWith(compressor.getKey())) {
        try {
          return Optional.of(
              closeLater(
                  new CompressorStreamFactory(true)
                      .createCompressorInputStream(compressor.getValue(), in)));
        } catch (CompressorException e) {
          throw new IOException(e);
        }
      }
    }
    return Optional.empty();
  }
}
