package dev.newsmill.warccounter.remote;

import dev.newsmill.http.Caller;
import dev.newsmill.http.Patience;
import dev.newsmill.http.WebUrls;
import dev.newsmill.warccounter.archive.ByteSource;
import dev.newsmill.warccounter.archive.Unavailable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Locale;
import javax.net.ssl.SSLHandshakeException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** A file on a web server, streamed over one connection that is made anew when it breaks. */
public final class RemoteFile implements ByteSource {
  /** Up to here, reading on is quicker than asking again. */
  private static final int LONGEST_SKIP = 4 << 20;

  /** A server that was never reached is more likely misspelt than busy. */
  private static final int RETRIES_IF_NEVER_REACHED = 2;

  private final URI url;
  private final Caller caller;
  private final Patience patience;
  private @Nullable Download first;
  private @Nullable Download current;

  public RemoteFile(String url, Caller caller) throws Unavailable {
    if (url.matches("(?s)[^/]*//[^/?#]*@.*")) {
      throw new Unavailable("a user and password in a URL are not supported; use a signed URL", 0);
    }
    this.url = WebUrls.parse(url).orElseThrow(() -> new Unavailable("the URL is malformed", 0));
    this.caller = caller;
    patience = caller.patience();
  }

  public static boolean isUrl(String location) {
    String lower = location.toLowerCase(Locale.ROOT);
    return lower.startsWith("https://") || lower.startsWith("http://");
  }

  @Override
  public int read(long offset, byte[] into, int from, int length) throws IOException {
    if (first != null && first.fileLength() != Download.UNKNOWN && offset >= first.fileLength()) {
      return -1;
    }
    for (int failures = 1; ; failures++) {
      try {
        Download download = downloadAt(offset);
        int read = 0;
        while (read >= 0 && download.position() < offset) {
          read = download.read(into, from, (int) Math.min(length, offset - download.position()));
        }
        return read < 0 ? -1 : download.read(into, from, length);
      } catch (IOException | IllegalArgumentException e) {
        close();
        if (failures > retriesAfter(e)) {
          String cause =
              e instanceof Download.Refusal ? e.getMessage() : ExceptionUtils.getMessage(e);
          String attempts = failures == 1 ? "" : " in " + failures + " attempts";
          throw new Unavailable("the file could not be fetched" + attempts + ": " + cause, offset);
        }
        pause(patience.delay(failures, e instanceof Download.Refusal r ? r.retryAfter : null));
      }
    }
  }

  private Download downloadAt(long offset) throws IOException {
    if (current != null
        && offset >= current.position()
        && offset - current.position() <= LONGEST_SKIP) {
      return current;
    }
    close();
    Download download = Download.open(url, offset, caller);
    current = download;
    if (first == null) {
      first = download;
    } else if (!first.agreesWith(download)) {
      throw new Download.Refusal("it changed while it was being read", false, null);
    }
    return download;
  }

  private int retriesAfter(Exception failure) {
    if (failure instanceof IllegalArgumentException
        || (failure instanceof Download.Refusal r && !r.mayPass)) {
      return 0;
    }
    boolean unreachable =
        failure instanceof UnknownHostException
            || failure instanceof ConnectException
            || failure instanceof SSLHandshakeException;
    return first == null && unreachable
        ? Math.min(RETRIES_IF_NEVER_REACHED, patience.retries())
        : patience.retries();
  }

  private static void pause(Duration delay) throws InterruptedIOException {
    try {
      Thread.sleep(delay.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while waiting for a server");
    }
  }

  @Override
  public void close() {
    if (current != null) {
      current.close();
      current = null;
    }
  }
}
