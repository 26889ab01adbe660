package dev.newsmill.warccounter.archive;

import java.nio.ByteBuffer;
import java.util.Locale;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import org.netpreserve.jwarc.MessageHeaders;
import org.netpreserve.jwarc.WarcParser;

/**
 * What the header of a WARC or ARC record says. A field that is absent is empty.
 *
 * @param size the bytes of the header itself
 * @param length the bytes of the content after it
 * @param truncated whether the crawler says that it stored only the content's beginning
 */
public record RecordHeader(
    boolean arc,
    String type,
    String url,
    String date,
    String contentType,
    int size,
    long length,
    boolean truncated) {
  static final int MAX_LENGTH = 256 << 10;

  /** Enough bytes for {@link #opens} to decide. */
  static final int MAX_FIRST_LINE_LENGTH = 16 << 10;

  private static final String WARC = "WARC/";
  private static final int MAX_FIELDS = 128;
  private static final long MAX_CONTENT_LENGTH = 1L << 60;

  /** The header of a record that is not marked as truncated. */
  public RecordHeader(
      boolean arc,
      String type,
      String url,
      String date,
      String contentType,
      int size,
      long length) {
    this(arc, type, url, date, contentType, size, length, false);
  }

  /** Whether the bytes open with the first line of a record. */
  static boolean opens(Bytes bytes) {
    return opensWarc(bytes) || parseArc(bytes) != null;
  }

  /** Null if no whole, sound header is there. */
  static @Nullable RecordHeader parse(Bytes bytes) {
    return opensWarc(bytes) ? parseWarc(bytes) : parseArc(bytes);
  }

  /** The index of the first record in the bytes that starts before {@code before}, or -1. */
  static int find(Bytes bytes, int before) {
    // A WARC record may follow a cut in mid-line. An ARC line can only be known from its start.
    for (int i = bytes.from; i < before; i++) {
      boolean afterNewline = i > bytes.from && bytes.array[i - 1] == '\n';
      if ((bytes.array[i] == 'W' && opensWarc(bytes.startingAt(i)))
          || (afterNewline && parseArc(bytes.startingAt(i)) != null)) {
        return i;
      }
    }
    return -1;
  }

  private static boolean opensWarc(Bytes bytes) {
    if (!bytes.startsWith(WARC)) {
      return false;
    }
    int version = bytes.from + WARC.length();
    int i = version;
    while (i < bytes.to && i < version + 5 && (isDigit(bytes.array[i]) || bytes.array[i] == '.')) {
      i++;
    }
    return i >= version + 3 && i < bytes.to && (bytes.array[i] == '\r' || bytes.array[i] == '\n');
  }

  private static @Nullable RecordHeader parseWarc(Bytes bytes) {
    int limit = Math.min(bytes.to, bytes.from + MAX_LENGTH);
    Fields fields = new Fields(new Bytes(bytes.array, bytes.from, limit), MAX_FIELDS);
    // Two types mean that a header was cut, and ran into the next one.
    if (!fields.isComplete() || fields.count("warc-type") != 1) {
      return null;
    }
    String url = fields.first("warc-target-uri");
    return withLength(
        new RecordHeader(
            false,
            fields.first("warc-type").toLowerCase(Locale.ROOT),
            // WARC 1.0's grammar, and Wget after it, put the URL in angle brackets.
            url.startsWith("<") && url.endsWith(">") ? url.substring(1, url.length() - 1) : url,
            fields.first("warc-date"),
            fields.first("content-type"),
            fields.end() - bytes.from,
            NumberUtils.toLong(fields.first("content-length"), -1),
            fields.count("warc-truncated") > 0));
  }

  private static @Nullable RecordHeader parseArc(Bytes bytes) {
    byte[] array = bytes.array;
    if (bytes.length() == 0 || array[bytes.from] < 'a') {
      return null;
    }
    int limit = Math.min(bytes.to, bytes.from + MAX_FIRST_LINE_LENGTH);
    int newline = ByteSearch.indexOf(array, bytes.from, limit, '\n');
    if (newline == limit || !isDigit(array[newline - 1])) {
      return null;
    }
    WarcParser parser = new WarcParser();
    parser.setLenient(true);
    parser.parse(ByteBuffer.wrap(array, bytes.from, newline + 1 - bytes.from));
    if (!parser.isFinished()) {
      return null;
    }
    MessageHeaders fields = parser.headers();
    return withLength(
        new RecordHeader(
            true,
            fields.first("WARC-Type").orElse(""),
            fields.first("WARC-Target-URI").orElse(""),
            fields.first("WARC-Date").orElse(""),
            fields.first("Content-Type").orElse(""),
            newline + 1 - bytes.from,
            NumberUtils.toLong(fields.first("Content-Length").orElse(""), -1),
            false));
  }

  private static @Nullable RecordHeader withLength(RecordHeader header) {
    return header.length >= 0 && header.length < MAX_CONTENT_LENGTH ? header : null;
  }

  private static boolean isDigit(byte b) {
    return b >= '0' && b <= '9';
  }
}
