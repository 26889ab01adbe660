package dev.newsmill.corpus.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.newsmill.corpus.columns.Row;
import dev.newsmill.files.Storage;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileSystem;
import org.jspecify.annotations.Nullable;

/** A piece of a file of any format, open for reading. */
public final class OpenFile implements Rows, Closeable {
  private static final int HEAD_BYTES = 1 << 18;

  /** The first bytes of the compressed formats, whose decoders all come with Spark. */
  private static final Map<String, String> COMPRESSORS =
      Map.of(
          "\u001f\u008b", CompressorStreamFactory.GZIP,
          "BZh", CompressorStreamFactory.BZIP2,
          "\u00fd7zXZ", CompressorStreamFactory.XZ,
          "(\u00b5/\u00fd", CompressorStreamFactory.ZSTANDARD);

  private final Deque<Closeable> resources = new ArrayDeque<>();
  private final Storage storage;
  private final Piece piece;
  private final ReadOptions options;
  private Rows rows = () -> null;
  private Format format = Format.TEXT;
  private @Nullable DecodingReader text;
  private boolean compressed;
  private boolean splittable;

  private OpenFile(Storage storage, Piece piece, ReadOptions options) {
    this.storage = storage;
    this.piece = piece;
    this.options = options;
  }

  public static OpenFile of(Storage storage, Piece piece, ReadOptions options) throws IOException {
    OpenFile file = new OpenFile(storage, piece, options);
    try {
      file.open();
      return file;
    } catch (IOException | RuntimeException e) {
      file.close();
      throw e;
    }
  }

  /** Whether pieces of the file can be read on their own. */
  public boolean isSplittable() {
    return splittable;
  }

  /** Whether the columns are the file's own, and not made up for a text or a page. */
  public boolean isTable() {
    return format != Format.TEXT && format != Format.PAGE;
  }

  public boolean isCsv() {
    return format == Format.CSV;
  }

  /** Whether bytes so far were taken as windows-1252 because they did not fit the encoding. */
  public boolean hasGuessedEncoding() {
    return text != null && text.hasGuessed();
  }

  @Override
  public @Nullable Row next() throws IOException {
    return rows.next();
  }

  @Override
  public List<String> header() {
    return rows.header();
  }

  @Override
  public long lines() {
    return rows.lines();
  }

  @Override
  public void close() throws IOException {
    while (!resources.isEmpty()) {
      resources.pop().close();
    }
  }

  private void open() throws IOException {
    SourceFile file = piece.file();
    FileSystem fs = storage.of(file.path());
    FSDataInputStream raw = keep(file.open(fs));
    InputStream unpacked = keep(unpack(new BufferedInputStream(raw)));
    byte[] head = unpacked.readNBytes(HEAD_BYTES);
    InputStream content = new SequenceInputStream(new ByteArrayInputStream(head), unpacked);
    format = Format.ofBinary(head, file.extension()).orElse(Format.TEXT);
    if (format == Format.SQLITE) {
      LocalDatabase database = keep(LocalDatabase.of(fs, file.path(), content, compressed));
      rows = keep(SqliteTable.open(database.url(), options));
    } else if (format == Format.PARQUET) {
      if (compressed) {
        throw new NotArticles("it is Parquet inside a compressed file. Unpack it first.");
      }
      splittable = true;
      rows = keep(new ParquetTable(raw, piece, storage.hadoop(), options.columns()));
    } else {
      rows = openText(head, content, raw);
    }
  }

  private Rows openText(byte[] head, InputStream content, FSDataInputStream raw)
      throws IOException {
    Encoding encoding = Encoding.of(head, options.encoding());
    String preview = encoding.preview(head);
    if (preview.isBlank() && head.length < HEAD_BYTES) {
      throw new NotArticles("it is empty. Check the export that made it.");
    }
    format = Format.ofText(preview, piece.file(), options.columns());
    if (format == Format.PAGE) {
      return Documents.page(content, piece.file().name(), options.encoding());
    }
    encoding.requireReadable(head);
    splittable = format == Format.JSON_LINES && !compressed && encoding.hasPlainLineEnds();
    content.skipNBytes(encoding.markLength());
    InputStream range =
        piece.isFirst()
            ? new LineRange(content, encoding.markLength(), piece.end())
            : LineRange.from(raw, piece.start(), piece.end());
    text = new DecodingReader(range, encoding.charset());
    return switch (format) {
      case CSV -> new CsvTable(text, preview, options.columns());
      case JSON -> new JsonDocument(text, preview, options.columns());
      case JSON_LINES -> new JsonLines(text, options.columns());
      default ->
          options.articlePerLine()
              ? Documents.lineByLine(text)
              : Documents.text(text, piece.file().name());
    };
  }

  private InputStream unpack(BufferedInputStream in) throws IOException {
    in.mark(8);
    String start = new String(in.readNBytes(8), ISO_8859_1);
    in.reset();
    for (Map.Entry<String, String> compressor : COMPRESSORS.entrySet()) {
      if (start.startsWith(compressor.getKey())) {
        compressed = true;
        try {
          return new CompressorStreamFactory(true)
              .createCompressorInputStream(compressor.getValue(), in);
        } catch (CompressorException e) {
          throw new IOException(e);
        }
      }
    }
    return in;
  }

  private <T extends Closeable> T keep(T resource) {
    resources.push(resource);
    return resource;
  }
}
