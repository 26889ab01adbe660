package dev.newsmill.warccounter.remote;

import dev.newsmill.http.Caller;
import dev.newsmill.http.Reason;
import dev.newsmill.http.Redirect;
import dev.newsmill.http.Transport;
import dev.newsmill.http.WebUrls;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** One response, from some offset of a file on. */
final class Download implements Closeable {
  static final long UNKNOWN = -1;

  private static final Pattern CONTENT_RANGE =
      Pattern.compile("bytes (\\d{1,18})-\\d+/(\\d{1,18}|\\*)");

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

  private final Transport transport;
  private @Nullable HttpGet request;
  private InputStream body = InputStream.nullInputStream();
  private @Nullable String version;
  private long fileLength = UNKNOWN;
  private long position;

  private Download(Caller caller) {
    transport = new Transport(caller, 1);
  }

  /**
   * Asks for the file from an offset on. A server that knows no ranges starts at 0 all the same.
   */
  static Download open(URI file, long offset, Caller caller) throws IOException {
    Download download = new Download(caller);
    try {
      download.accept(download.follow(file, offset), offset);
      return download;
    } catch (IOException | RuntimeException e) {
      download.close();
      throw e;
    }
  }

  private ClassicHttpResponse follow(URI file, long offset) throws IOException {
    URI url = file;
    for (int redirects = 0; ; redirects++) {
      ClassicHttpResponse response = ask(url, offset);
      String location = header(response, "Location");
      if (location == null || !Redirect.isStatus(response.getCode())) {
        return response;
      }
      URI next = WebUrls.parse(WebUrls.resolve(url, location)).orElse(null);
      if (redirects == Redirect.MOST
          || next == null
          || !(next.getScheme().equals("https") || next.getScheme().equals(url.getScheme()))) {
        throw new Refusal("a redirect that loops, or leads to a less safe protocol", false, null);
      }
      url = next;
    }
  }

  private ClassicHttpResponse ask(URI url, long offset) throws IOException {
    hangUp();
    request = new HttpGet(url);
    request.setHeader("Accept-Encoding", "identity");
    // An idle connection would count against the server's limit without counting against ours.
    request.setHeader("Connection", "close");
    if (offset > 0) {
      request.setHeader("Range", "bytes=" + offset + "-");
    }
    return transport.open(request, () -> {});
  }

  private void accept(ClassicHttpResponse response, long offset) throws IOException {
    int status = response.getCode();
    version = header(response, "ETag");
    Matcher range = CONTENT_RANGE.matcher(String.valueOf(header(response, "Content-Range")));
    if (status == HttpStatus.SC_OK) {
      body = response.getEntity().getContent();
      fileLength = response.getEntity().getContentLength();
    } else if (status == HttpStatus.SC_REQUESTED_RANGE_NOT_SATISFIABLE && offset > 0) {
      position = offset;
    } else if (status == HttpStatus.SC_PARTIAL_CONTENT
        && range.matches()
        && Long.parseLong(range.group(1)) <= offset) {
      body = response.getEntity().getContent();
      position = Long.parseLong(range.group(1));
      fileLength = range.group(2).equals("*") ? UNKNOWN : Long.parseLong(range.group(2));
    } else {
      throw new Refusal(
          "HTTP status " + status,
          Reason.ofStatus(status).isWorthRetrying(),
          header(response, "Retry-After"));
    }
  }

  private static @Nullable String header(ClassicHttpResponse response, String name) {
    Header header = response.getLastHeader(name);
    return header == null ? null : header.getValue();
  }

  /** Whether another response is of the same version of the file, as far as its headers tell. */
  boolean agreesWith(Download other) {
    return (fileLength == UNKNOWN || other.fileLength == UNKNOWN || fileLength == other.fileLength)
        && (version == null || other.version == null || version.equals(other.version));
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
    hangUp();
    transport.close();
  }

  /** Closing the body would first read the rest of it. */
  private void hangUp() {
    if (request != null) {
      request.cancel();
    }
  }
}
