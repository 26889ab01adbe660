package dev.newsmill.warccounter.remote;

import dev.newsmill.Build;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URL;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One response, from some offset of a file on. Java's newer client cannot time out a body. */
final class Download implements Closeable {
  static final long UNKNOWN = -1;

  private static final String USER_AGENT = "newsmill/" + Build.version() + " (warc-counter)";
  private static final Pattern CONTENT_RANGE =
      Pattern.compile("bytes (\\d{1,18})-\\d+/(\\d{1,18}|\\*)");
  private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
  private static final Set<Integer> PASSING = Set.of(408, 429, 500, 502, 503, 504);
  private static final int PAST_THE_END = 416;
  private static final int MOST_REDIRECTS = 5;

  /** An answer that is not the file. */
  static final class Refusal extends IOException {
    private static final long serialVersionUID = 1L;

    final boolean mayPass;
    final @Nullable String retryAfter;

    Refusal(String reason, boolean mayPass, @Nullable String retryAfter) {
      super(reason);
      this.mayPass = mayPass;
      this.retryAfter = retryAfter;
    }
  }

  private final HttpURLConnection connection;
  private final InputStream body;
  private final long fileLength;
  private long position;

  private Download(HttpURLConnection connection, InputStream body, long position, long fileLength) {
    this.connection = connection;
    this.body = body;
    this.position = position;
    this.fileLength = fileLength;
  }

  /**
   * Asks for the file from an offset on. A server that knows no ranges starts at 0 all the same.
   */
  static Download open(URL file, long offset, Duration timeout) throws IOException {
    URL url = file;
    for (int redirects = 0; ; redirects++) {
      HttpURLConnection connection = request(url, offset, timeout);
      try {
        String location =
            REDIRECTS.contains(connection.getResponseCode())
                ? connection.getHeaderField("Location")
                : null;
        if (location == null) {
          return accept(connection, offset);
        }
        URL next = new URL(url, location);
        if (redirects == MOST_REDIRECTS
            || !(next.getProtocol().equals("https")
                || next.getProtocol().equals(url.getProtocol()))) {
          throw new Refusal("a redirect that loops, or leads to a less safe protocol", false, null);
        }
        url = next;
        connection.disconnect();
      } catch (IOException e) {
        connection.disconnect();
        throw e;
      }
    }
  }

  private static HttpURLConnection request(URL url, long offset, Duration timeout)
      throws IOException {
    HttpURLConnection connection = (HttpURLConnection) url.openConnection();
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout((int) Math.min(timeout.toMillis(), Integer.MAX_VALUE));
    connection.setReadTimeout(connection.getConnectTimeout());
    connection.setRequestProperty("User-Agent", USER_AGENT);
    connection.setRequestProperty("Accept", "*/*");
    connection.setRequestProperty("Accept-Encoding", "identity");
    // An idle connection would count against the server's limit without counting against ours.
    connection.setRequestProperty("Connection", "close");
    if (offset > 0) {
      connection.setRequestProperty("Range", "bytes=" + offset + "-");
    }
    return connection;
  }

  private static Download accept(HttpURLConnection connection, long offset) throws IOException {
    int status = connection.getResponseCode();
    if (status == HttpURLConnection.HTTP_OK) {
      return new Download(
          connection, connection.getInputStream(), 0, connection.getContentLengthLong());
    }
    if (status == PAST_THE_END && offset > 0) {
      return new Download(connection, InputStream.nullInputStream(), offset, UNKNOWN);
    }
    Matcher range =
        CONTENT_RANGE.matcher(String.valueOf(connection.getHeaderField("Content-Range")));
    if (status == HttpURLConnection.HTTP_PARTIAL
        && range.matches()
        && Long.parseLong(range.group(1)) <= offset) {
      long length = range.group(2).equals("*") ? UNKNOWN : Long.parseLong(range.group(2));
      return new Download(
          connection, connection.getInputStream(), Long.parseLong(range.group(1)), length);
    }
    throw new Refusal(
        "HTTP status " + status,
        PASSING.contains(status),
        connection.getHeaderField("Retry-After"));
  }

  /** Whether another response is of the same version of the file, as far as its headers tell. */
  boolean agreesWith(Download other) {
    return (fileLength == UNKNOWN || other.fileLength == UNKNOWN || fileLength == other.fileLength)
        && (version() == null
            || other.version() == null
            || Objects.equals(version(), other.version()));
  }

  private @Nullable String version() {
    return connection.getHeaderField("ETag");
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
    if (read < 0 && position < fileLength) {
      throw new EOFException("the connection ended early");
    }
    position += Math.max(0, read);
    return read;
  }

  @Override
  public void close() {
    connection.disconnect();
  }
}
