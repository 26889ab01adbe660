package dev.newsmill.warccounter.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.warccounter.archive.Span;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** One response: a file, or a range of it. A server that knows no ranges starts at 0. */
final class Download implements Closeable {
  static final long UNKNOWN = -1;

  /** Up to here, reading on is quicker than asking again. */
  private static final int MAX_SKIP_BYTES = 4 << 20;

  /** Up to here, reading the rest is quicker than making a new connection. */
  private static final int MAX_DRAIN_BYTES = 64 << 10;

  private static final int OPENING_BYTES = 64;

  private static final Pattern CONTENT_RANGE =
      Pattern.compile("bytes (\\d{1,18})-(\\d{1,18})/(\\d{1,18}|\\*)");

  private final HttpGet request;
  private final @Nullable String version;
  private InputStream body = InputStream.nullInputStream();
  private long fileLength = UNKNOWN;
  private long position;
  private long end = Span.END;
  private boolean partial;
  private boolean ignoresRange;

  /** Takes the response to a request for bytes from {@code offset} on, or hangs up on it. */
  Download(HttpGet request, ClassicHttpResponse response, long offset) throws IOException {
    this.request = request;
    version = header(response, "ETag");
    int status = response.getCode();
    boolean ranged = request.containsHeader("Range");
    Matcher range = CONTENT_RANGE.matcher(String.valueOf(header(response, "Content-Range")));
    if (status == HttpStatus.SC_OK) {
      body = response.getEntity().getContent();
      fileLength = response.getEntity().getContentLength();
      ignoresRange = ranged;
      if (ranged && isWebPage(response)) {
        request.cancel();
        throw new HttpFailure(
            "the server sent a web page in place of it, as a network's login does");
      }
    } else if (status == HttpStatus.SC_REQUESTED_RANGE_NOT_SATISFIABLE && ranged) {
      request.cancel();
      position = offset;
    } else if (status == HttpStatus.SC_PARTIAL_CONTENT
        && range.matches()
        && Long.parseLong(range.group(1)) <= offset
        && Long.parseLong(range.group(2)) >= offset) {
      body = response.getEntity().getContent();
      partial = true;
      position = Long.parseLong(range.group(1));
      end = Long.parseLong(range.group(2)) + 1;
      fileLength = range.group(3).equals("*") ? UNKNOWN : Long.parseLong(range.group(3));
    } else {
      request.cancel();
      throw new HttpFailure(status, header(response, "Retry-After"));
    }
  }

  // The type alone would not do: some servers give it to every file.
  private boolean isWebPage(ClassicHttpResponse response) throws IOException {
    if (!String.valueOf(header(response, "Content-Type")).startsWith("text/html")) {
      return false;
    }
    body = new BufferedInputStream(body);
    body.mark(OPENING_BYTES);
    String opening = new String(body.readNBytes(OPENING_BYTES), UTF_8);
    body.reset();
    return opening.strip().startsWith("<");
  }

  static @Nullable String header(ClassicHttpResponse response, String name) {
    Header header = response.getLastHeader(name);
    return header == null ? null : header.getValue();
  }

  /** Whether another response is of the same version of the file, as far as its headers tell. */
  boolean agreesWith(Download other) {
    return (fileLength == UNKNOWN || other.fileLength == UNKNOWN || fileLength == other.fileLength)
        && (version == null || other.version == null || version.equals(other.version));
  }

  /** Whether reading on is the best way to get to an offset. */
  boolean leadsTo(long offset) {
    return offset >= position
        && offset < end
        && (ignoresRange || offset - position <= MAX_SKIP_BYTES);
  }

  boolean isPartial() {
    return partial;
  }

  long fileLength() {
    return fileLength;
  }

  long position() {
    return position;
  }

  /** Gives -1 only at the file's real end. */
  int read(byte[] into, int from, int length) throws IOException {
    int read = body.read(into, from, length);
    if (read < 0 && left() > 0) {
      throw new EOFException("the connection ended early");
    }
    position += Math.max(0, read);
    return read;
  }

  /** Frees the connection for the next request if the response is all but read. */
  @Override
  public void close() {
    try {
      if (left() >= 0 && left() <= MAX_DRAIN_BYTES) {
        body.close();
      }
    } catch (IOException e) {
      // What was wanted has been read.
    } finally {
      hangUp();
    }
  }

  /** Closing the body would first read the rest of it. */
  void hangUp() {
    request.cancel();
  }

  /** Negative if unknown. */
  private long left() {
    return (partial ? end : fileLength) - position;
  }
}
