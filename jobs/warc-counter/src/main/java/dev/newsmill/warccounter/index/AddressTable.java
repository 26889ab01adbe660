package dev.newsmill.warccounter.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.Internal;
import dev.newsmill.corpus.columns.Columns;
import dev.newsmill.corpus.columns.Field;
import dev.newsmill.corpus.columns.Row;
import dev.newsmill.corpus.format.NotArticles;
import dev.newsmill.corpus.format.OpenFile;
import dev.newsmill.corpus.format.Piece;
import dev.newsmill.corpus.format.ReadOptions;
import dev.newsmill.corpus.format.SourceFile;
import dev.newsmill.files.Storage;
import dev.newsmill.warccounter.index.IndexEntry.Column;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.fs.FileStatus;

/** A file of record addresses: CDXJ, or a table in any format that the article readers know. */
@Internal
public final class AddressTable {
  /** So much of a file, unpacked, tells whether it is a table. */
  public static final int HEAD_BYTES = 16 << 10;

  private static final Pattern NAMES_A_COLUMN =
      Pattern.compile("(?i)warc.?(?:filename|record.?offset)|\\bfilename\\b");
  private static final Set<String> COMPRESSORS = Set.of("gz", "bzip2", "xz", "zstd");

  // The readers find a header by an article's fields, so the address columns stand in for three.
  // With no date among them, they keep all other plain columns of a Parquet file too.
  private static final ReadOptions OPTIONS =
      new ReadOptions(
          new Columns(
              Map.of(
                  Field.BODY, Column.FILENAME.names,
                  Field.TITLE, Column.OFFSET.names,
                  Field.SUMMARY, Column.LENGTH.names,
                  Field.PUBLISHED, List.of())),
          "",
          "",
          false);

  private AddressTable() {}

  /** The stream without its compression, if it has any. */
  public static InputStream unpacked(InputStream stored) throws IOException {
    InputStream in = new BufferedInputStream(stored);
    String compressor;
    try {
      compressor = CompressorStreamFactory.detect(in);
    } catch (CompressorException e) {
      return in;
    }
    try {
      return COMPRESSORS.contains(compressor)
          ? new CompressorStreamFactory(true).createCompressorInputStream(compressor, in)
          : in;
    } catch (CompressorException e) {
      throw new IOException(e);
    }
  }

  /** Whether a file that is no web archive, and begins with these unpacked bytes, is a table. */
  public static boolean isTable(byte[] head, String name) {
    String text = asText(head);
    return text.startsWith("PAR1")
        || (text.startsWith("PK") && name.matches("(?is).*\\.xlsx"))
        || (!text.stripLeading().startsWith("<") && NAMES_A_COLUMN.matcher(text).find());
  }

  /** Gives {@code pages} every row, or else the reason why the file has none. */
  public static void read(Storage storage, FileStatus file, PageSelector pages) throws IOException {
    byte[] head;
    try (InputStream in = open(storage, file)) {
      head = in.readNBytes(HEAD_BYTES);
    }
    if (asText(head).lines().anyMatch(line -> IndexEntry.CDXJ_LINE.matcher(line).lookingAt())) {
      readCdxj(storage, file, pages);
    } else if (!asText(head).isBlank()) { // Spark leaves empty files for empty partitions.
      SourceFile source =
          new SourceFile(file.getPath(), file.getPath().getName(), file.getLen(), true);
      try (OpenFile rows = OpenFile.of(storage, Piece.whole(source), OPTIONS)) {
        readRows(rows, pages);
      } catch (NotArticles e) {
        pages.unreadable(0, "the file is no table of addresses");
      }
    }
  }

  private static void readRows(OpenFile rows, PageSelector pages) throws IOException {
    if (!rows.isTable() || rows.archive().isPresent()) {
      throw new NotArticles("it has no columns");
    }
    List<String> header = rows.header();
    Optional<Column> missing =
        Column.REQUIRED.stream().filter(column -> !column.isAmong(header)).findFirst();
    if (!header.isEmpty() && missing.isPresent()) {
      pages.unreadable(0, "the table has no column " + missing.get().names.get(0));
      return;
    }
    long number = 0;
    for (Row row = rows.next(); row != null; row = rows.next()) {
      number++;
      pages.add(
          new Row(number, row.cells(), row.damage()),
          row.line() > 0 ? "line " + row.line() : "row " + number);
    }
  }

  private static void readCdxj(Storage storage, FileStatus file, PageSelector pages)
      throws IOException {
    try (BOMInputStream in =
            BOMInputStream.builder()
                .setInputStream(open(storage, file))
                .setByteOrderMarks(
                    ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get();
        BufferedReader lines =
            new BufferedReader(
                new InputStreamReader(in, in.hasBOM() ? in.getBOMCharsetName() : UTF_8.name()))) {
      long number = 0;
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        number++;
        // A line that opens with "!" describes the file.
        if (!line.isBlank() && !line.startsWith("!")) {
          pages.add(IndexEntry.parseCdxj(number, line.strip()), "line " + number);
        }
      }
    }
  }

  private static InputStream open(Storage storage, FileStatus file) throws IOException {
    return unpacked(storage.of(file.getPath()).open(file.getPath()));
  }

  /** Without the byte-order mark and the zero bytes, UTF-16 reads as ASCII. */
  private static String asText(byte[] head) {
    return StringUtils.replaceChars(new String(head, UTF_8), "\0\uFEFF\uFFFD", "");
  }
}
