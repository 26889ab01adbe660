package dev.newsmill.corpus.format;

import dev.newsmill.Internal;
import dev.newsmill.corpus.archive.Archive;
import dev.newsmill.corpus.archive.TarArchive;
import dev.newsmill.corpus.archive.UnpackLimit;
import dev.newsmill.corpus.archive.UnreadableContent;
import dev.newsmill.corpus.archive.ZipArchive;
import dev.newsmill.corpus.columns.Row;
import dev.newsmill.corpus.office.OfficeFile;
import dev.newsmill.corpus.office.WordDocument;
import dev.newsmill.corpus.office.Workbook;
import dev.newsmill.files.Storage;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.function.FailableConsumer;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** A piece of a file of any format, open for reading. An archive has entries, and no rows. */
public final class OpenFile implements Rows, Closeable {
  private static final int MAX_ARCHIVE_DEPTH = 3;

  private final Storage storage;
  private final FileContent content;
  private final Piece piece;
  private final ReadOptions options;

  /** How many archives the file lies in. */
  private final int depth;

  private Rows rows = () -> null;
  private Format format = Format.TEXT;
  private String charset = "";
  private @Nullable Archive archive;
  private @Nullable DecodingReader text;
  private boolean splittable;

  private OpenFile(
      Storage storage, UnpackLimit limit, Piece piece, ReadOptions options, int depth) {
    this.storage = storage;
    content = new FileContent(limit);
    this.piece = piece;
    this.options = options;
    this.depth = depth;
  }

  public static OpenFile of(Storage storage, Piece piece, ReadOptions options) throws IOException {
    SourceFile source = piece.file();
    return new OpenFile(storage, new UnpackLimit(source.size()), piece, options, 0)
        .opened(content -> content.openFile(source.open(storage.of(source.path())), source.size()));
  }

  /** Opens an entry of this {@link #archive}, which goes by {@code source}. */
  @Internal
  public OpenFile entry(Archive.Entry entry, SourceFile source) throws IOException {
    InputStream bytes =
        entry
            .open()
            .orElseThrow(
                () ->
                    new NotArticles(
                        "it is encrypted, or packed in an unknown way. Unpack it first."));
    return new OpenFile(storage, content.limit(), Piece.whole(source), options, depth + 1)
        .opened(inner -> inner.openEntry(bytes));
  }

  @Internal
  public Optional<Archive> archive() {
    return Optional.ofNullable(archive);
  }

  /** The table, if it is in the one format whose columns can be read on their own. */
  @Internal
  public Optional<ParquetTable> parquet() {
    return rows instanceof ParquetTable table ? Optional.of(table) : Optional.empty();
  }

  /** Whether pieces of the file can be read on their own. */
  public boolean isSplittable() {
    return splittable;
  }

  /** Whether the columns are the file's own, and not made up for a text or a page. */
  public boolean isTable() {
    return format != Format.TEXT && format != Format.PAGE && format != Format.WORD;
  }

  public boolean isCsv() {
    return format == Format.CSV;
  }

  /** Whether bytes so far were taken as windows-1252 because they did not fit the encoding. */
  public boolean hasGuessedEncoding() {
    return text != null && text.hasGuessed();
  }

  /** The encoding as far as it has been read; empty for a format that is not text. */
  @Internal
  public String encoding() {
    return hasGuessedEncoding() ? "windows-1252 where it is not " + charset : charset;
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

  @Internal
  @Override
  public String details() {
    return rows.details().isEmpty() ? format.label() : format.label() + ", " + rows.details();
  }

  @Internal
  @Override
  public Optional<String> warning() {
    return rows.warning();
  }

  @Override
  public void close() throws IOException {
    content.close();
  }

  private OpenFile opened(FailableConsumer<FileContent, IOException> opener) throws IOException {
    try {
      opener.accept(content);
      openRows();
      return this;
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  private void openRows() throws IOException {
    format = Format.ofBinary(content.head(), piece.file().extension()).orElse(Format.TEXT);
    switch (format) {
      case SQLITE -> {
        Path path = piece.file().path();
        LocalDatabase database =
            content.keep(LocalDatabase.of(storage.of(path), path, content, depth > 0));
        rows = content.keep(SqliteTable.open(database.url(), options));
      }
      case PARQUET -> {
        splittable = content.isInPlace();
        rows =
            content.keep(
                new ParquetTable(
                    content.seekable(storage), piece, storage.hadoop(), options.columns()));
      }
      case TAR ->
          openArchive(new TarArchive(content.limit().meter(content.stream()), content.limit()));
      case ZIP -> openZip();
      default -> rows = openText();
    }
  }

  private void openZip() throws IOException {
    FileContent.Seekable bytes = content.seekable(storage);
    try {
      ZipArchive zip = content.keep(new ZipArchive(bytes.in(), bytes.size(), content.limit()));
      Optional<OfficeFile> office = OfficeFile.of(zip);
      format = Format.ofZip(zip, office, piece.file().extension());
      switch (format) {
        case WORKBOOK ->
            rows =
                content.keep(
                    SheetTable.open(content.keep(new Workbook(office.orElseThrow())), options));
        case WORD ->
            rows =
                Documents.word(
                    content.keep(new WordDocument(office.orElseThrow())), piece.file().name());
        default -> openArchive(zip);
      }
    } catch (UnreadableContent e) {
      throw new NotArticles(String.valueOf(e.getMessage()));
    }
  }

  private void openArchive(Archive opened) throws NotArticles {
    if (depth >= MAX_ARCHIVE_DEPTH) {
      throw new NotArticles("it is an archive inside three others. Unpack it first.");
    }
    archive = content.keep(opened);
  }

  private Rows openText() throws IOException {
    byte[] head = content.head();
    Encoding encoding = Encoding.of(head, options.encoding());
    String preview = encoding.preview(head);
    if (preview.isBlank() && content.isAllInHead()) {
      throw new NotArticles("it is empty. Check the export that made it.");
    }
    format = Format.ofText(preview, piece.file(), options);
    if (format == Format.PAGE || format == Format.FEED) {
      Markup markup = new Markup(content.stream(), options.encoding());
      charset = markup.charset().name();
      return format == Format.FEED
          ? new SavedFeed(markup)
          : Documents.page(markup, piece.file().name());
    }
    encoding.requireReadable(head);
    charset = encoding.charset().name();
    splittable = format == Format.JSON_LINES && content.isInPlace() && encoding.hasPlainLineEnds();
    content.stream().skipNBytes(encoding.markLength());
    InputStream range =
        piece.isFirst()
            ? new LineRange(content.stream(), encoding.markLength(), piece.end())
            : LineRange.from(content.seekable(storage).in(), piece.start(), piece.end());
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
}
