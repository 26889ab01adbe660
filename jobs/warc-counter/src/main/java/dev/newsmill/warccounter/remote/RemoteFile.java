package dev.newsmill.warccounter.remote;

import dev.newsmill.Internal;
import dev.newsmill.http.Caller;
import dev.newsmill.http.Patience;
import dev.newsmill.http.WebUrls;
import dev.newsmill.warccounter.archive.Span;
import dev.newsmill.warccounter.archive.Unavailable;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.OptionalLong;
import javax.net.ssl.SSLHandshakeException;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** A file on a web server, streamed over one connection that is made anew when it breaks. */
public final class RemoteFile implements RangeSource {
  /** A server that was never reached is more likely misspelt than busy. */
  private static final int RETRIES_IF_NEVER_REACHED = 2;

  private final URI url;
  private final Patience patience;
  private final WebClient client;
  private final boolean ownsClient;
  private long wantedEnd = Span.END;
  private @Nullable Download first;
  private @Nullable Download current;

  public RemoteFile(String url, Caller caller) throws Unavailable {
    this(url, caller, null);
  }

  /** Uses a client that outlives the file, or without one a connection of its own. */
  @Internal
  public RemoteFile(String url, Caller caller, @Nullable WebClient client) throws Unavailable {
    if (url.matches("(?s)[^/]*//[^/?#]*@.*")) {
      throw new Unavailable("a user and password in a URL are not supported; use a signed URL", 0);
    }
    this.url = WebUrls.parse(url).orElseThrow(() -> new Unavailable("the URL is malformed", 0));
    patience = caller.patience();
    ownsClient = client == null;
    this.client = client == null ? new WebClient(caller, null) : client;
  }

  public static boolean isUrl(String location) {
    String lower = location.toLowerCase(Locale.ROOT);
    return lower.startsWith("https://") || lower.startsWith("http://");
  }

  @Internal
  @Override
  public void expect(Span range) {
    wantedEnd = range.end();
  }

  @Internal
  @Override
  public OptionalLong seekableLength() {
    return first != null && first.isPartial() && first.fileLength() != Download.UNKNOWN
        ? OptionalLong.of(first.fileLength())
        : OptionalLong.empty();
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
        if (current != null) {
          current.hangUp();
          current = null;
        }
        if (failures > retriesAfter(e)) {
          String cause = e instanceof HttpFailure ? e.getMessage() : ExceptionUtils.getMessage(e);
          String attempts = failures == 1 ? "" : " in " + failures + " attempts";
          throw new Unavailable("the file could not be fetched" + attempts + ": " + cause, offset);
        }
        WebClient.pause(patience.delay(failures, e instanceof HttpFailure r ? r.retryAfter : null));
      }
    }
  }

  private Download downloadAt(long offset) throws IOException {
    if (current != null && current.leadsTo(offset)) {
      return current;
    }
    endDownload();
    Download download =
        client.get(url, new Span(offset, offset < wantedEnd ? wantedEnd : Span.END));
    current = download;
    if (first == null) {
      first = download;
    } else if (!first.agreesWith(download)) {
      throw new HttpFailure("it changed while it was being read");
    }
    return download;
  }

  private int retriesAfter(Exception failure) {
    if (failure instanceof IllegalArgumentException
        || (failure instanceof HttpFailure r && !r.mayPass)) {
      return 0;
    }
    boolean unreachable =
        failure instanceof UnknownHostException
            || failure instanceof ConnectException
            || failure instanceof SSLHandshakeException;
    return first == null && unreachable && !client.hasReached(url)
        ? Math.min(RETRIES_IF_NEVER_REACHED, patience.retries())
        : patience.retries();
  }

  private void endDownload() {
    if (current != null) {
      current.close();
      current = null;
    }
  }

  @Override
  public void close() {
    endDownload();
    if (ownsClient) {
      client.close();
    }
  }
}
