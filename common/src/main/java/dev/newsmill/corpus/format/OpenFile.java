package dev.newsmill.corpus.format;

import dev.newsmill.Internal;
import dev.newsmill.corpus.archive.Archive;
import dev.newsmill.corpus.archive.TarArchive;
import dev.newsmill.corpus.archive.UnpackLimit;
import dev.newsmill.corpus.archive.UnreadableContentException;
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

/** A reader for a file, or one split of it, in any format. An archive has entries, and no rows. */
public final class OpenFile implements Rows, Closeable {
  private static final int MAX_ARCHIVE_DEPTH = 3;

  private final Storage storage;
  private final FileContent content;
  private final Piece piece;
  private final ReadOptions options;

  /** How many archives the file lies in. */
  private final int depth;

  private Rows rows = () -> null;
  private FileFormat format = FileFormat.TEXT;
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
    return format != FileFormat.TEXT && format != FileFormat.PAGE && format != FileFormat.WORD;
  }

  public boolean isCsv() {
    return format == FileFormat.CSV;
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
    format = FileFormat.ofBinary(content.head(), piece.file().extension()).orElse(FileFormat.TEXT);
    switch (format) {
      case SQLITE -> {
        Path path = piece.file().path();
        LocalDatabase database =
            content.closeLater(LocalDatabase.of(storage.of(path), path, content, depth > 0));
        rows = content.closeLater(SqliteTable.open(database.url(), options));
      }
      case PARQUET -> {
        splittable = content.isInPlace();
        rows =
            content.closeLater(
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
      ZipArchive zip =
          content.closeLater(new ZipArchive(bytes.in(), bytes.size(), content.limit()));
      Optional<OfficeFile> office = OfficeFile.of(zip);
      format = FileFormat.ofZip(zip, office, piece.file().extension());
      switch (format) {
        case WORKBOOK ->
            rows =
                content.closeLater(
                    SheetTable.open(
                        content.closeLater(new Workbook(office.orElseThrow())), options));
        case WORD ->
            rows =
                DocumentRows.word(
                    content.closeLater(new WordDocument(office.orElseThrow())),
                    piece.file().name());
        default -> openArchive(zip);
      }
    } catch (UnreadableContentException e) {
      throw new NotArticles(String.valueOf(e.getMessage()));
    }
  }

  private void openArchive(Archive opened) throws NotArticles {
    if (depth >= MAX_ARCHIVE_DEPTH) {
      throw new NotArticles("it is an archive inside three others. Unpack it first.");
    }
    archive = content.closeLater(opened);
  }

  private Rows openText() throws IOException {
    byte[] head = content.head();
    Encoding encoding = Encoding.of(head, options.encoding());
    String preview = encoding.preview(head);
    if (preview.isBlank() && content.isAllInHead()) {
      throw new NotArticles("it is empty. Check the export that made it.");
    }
    format = FileFormat.ofText(preview, piece.file(), options);
    if (format == FileFormat.PAGE || format == FileFormat.FEED) {
      MarkupFile markup = new MarkupFile(content.stream(), options.encoding());
      charset = markup.charset().name();
      return format == FileFormat.FEED
          ? new SavedFeed(markup)
          : DocumentRows.page(markup, piece.file().name());
    }
    encoding.requireReadable(head);
    charset = encoding.charset().name();
    splittable =
        format == FileFormat.JSON_LINES && content.isInPlace() && encoding.hasPlainLineEnds();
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
              ? DocumentRows.lineByLine(text)
              : DocumentRows.text(text, piece.file().name());
    };
  }
}
