package dev.newsmill.http;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.GZIPInputStream;
import javax.net.ssl.SSLHandshakeException;
import org.apache.commons.lang3.StringUtils;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.client5.http.entity.DeflateInputStream;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.io.Closer;
import org.jspecify.annotations.Nullable;

/** One request with its response, which is cut off if it is too large or too slow. */
final class HttpExchange implements Closeable {
  /**
   * Beyond twice the time-out, a reply gets a second for each this many bytes that it has brought.
   */
  private static final int MIN_BYTES_PER_SECOND = 16 << 10;

  private static final int CHECK_MILLIS = 200;
  private static final int GZIP_MAGIC = 0x1f8b;
  private static final Timer WATCHDOG = new Timer("newsmill-http-watch", true);

  private final HttpGet request;
  private final TimerTask deadlineCheck;
  private final AtomicLong received = new AtomicLong();
  private volatile boolean tooSlow;
  private @Nullable ClassicHttpResponse response;

  HttpExchange(URI target, Duration timeout, Terms terms) {
    request = new HttpGet(target);
    if (!terms.validators().etag().isEmpty()) {
      request.setHeader("If-None-Match", terms.validators().etag());
    }
    if (!terms.validators().lastModified().isEmpty()) {
      request.setHeader("If-Modified-Since", terms.validators().lastModified());
    }
    long started = System.nanoTime();
    deadlineCheck =
        new TimerTask() {
          @Override
          public void run() {
            Duration allowed =
                timeout.multipliedBy(2).plusSeconds(received.get() / MIN_BYTES_PER_SECOND);
            if (System.nanoTime() - started > allowed.toNanos()) {
              tooSlow = true;
            }
            if (tooSlow || terms.control().isCancelled()) {
              request.cancel();
            }
          }
        };
    WATCHDOG.schedule(deadlineCheck, CHECK_MILLIS, CHECK_MILLIS);
  }

  /** Sends the request, and gives the status of the response. */
  int send(Transport transport, Runnable onConnected) throws IOException {
    response = transport.open(request, onConnected);
    return response.getCode();
  }

  /** The value of a header of the response, or empty. */
  String header(String name) {
    Header header = response == null ? null : response.getFirstHeader(name);
    return header == null ? "" : StringUtils.defaultString(header.getValue());
  }

  /** The body, unpacked. A file that is itself gzipped, as sitemaps are, is unpacked too. */
  InputStream body(long maxBytes) throws IOException {
    ClassicHttpResponse open = requireNonNull(response);
    if (open.getEntity() == null) {
      return InputStream.nullInputStream();
    }
    InputStream sent =
        new LimitedStream(open.getEntity().getContent(), maxBytes, open.getCode(), received);
    InputStream decoded =
        header("Content-Encoding").equalsIgnoreCase("deflate")
            ? new DeflateInputStream(sent)
            : gunzipped(sent);
    return new LimitedStream(gunzipped(decoded), maxBytes, open.getCode(), new AtomicLong());
  }

  /** What an exception from this exchange means. */
  FetchFailure explain(IOException e) {
    if (e instanceof FetchFailure failure) {
      return failure;
    }
    if (tooSlow || e instanceof SocketTimeoutException) {
      return new FetchFailure(Reason.TIMEOUT, FetchFailure.NO_STATUS);
    }
    // Only the class: a message may quote what the server sent, and so a key.
    String detail =
        e instanceof SSLHandshakeException
            ? "Java may not trust its certificate"
            : e.getClass().getSimpleName();
    return new FetchFailure(Reason.CONNECTION, FetchFailure.NO_STATUS, detail, "");
  }

  /** A body that was read to its end has already given its connection back to the pool. */
  @Override
  public void close() {
    deadlineCheck.cancel();
    request.cancel();
    Closer.closeQuietly(response);
  }

  private static InputStream gunzipped(InputStream in) throws IOException {
    InputStream buffered = new BufferedInputStream(in);
    buffered.mark(2);
    int magic = (buffered.read() << 8) | buffered.read();
    buffered.reset();
    return magic == GZIP_MAGIC ? new GZIPInputStream(buffered) : buffered;
  }

  /** Closing it leaves the stream below alone, which would first read all that is left. */
  private static final class LimitedStream extends InputStream {
    private final InputStream in;
    private final long maxBytes;
    private final int status;
    private final AtomicLong count;

    LimitedStream(InputStream in, long maxBytes, int status, AtomicLong count) {
      this.in = in;
      this.maxBytes = maxBytes;
      this.status = status;
      this.count = count;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      int read = in.read(into, from, length);
      if (count.addAndGet(Math.max(0, read)) > maxBytes) {
        throw new FetchFailure(Reason.TOO_LARGE, status);
      }
      return read;
    }

    /** Never 0, which Java's gzip reader would take for the end after a first member. */
    @Override
    public int available() {
      return 1;
    }
  }
}
