package dev.newsmill.warccounter.remote;

import dev.newsmill.http.Caller;
import dev.newsmill.http.Redirect;
import dev.newsmill.http.Transport;
import dev.newsmill.http.WebUrls;
import dev.newsmill.warccounter.archive.Span;
import java.io.Closeable;
import java.io.IOException;
import java.net.SocketException;
import java.net.URI;
import org.apache.hc.client5.http.classic.methods.HttpGet;
import org.apache.hc.core5.http.ClassicHttpResponse;
import org.apache.hc.core5.http.NoHttpResponseException;
import org.jspecify.annotations.Nullable;

/** At most one open connection, which serves one request after another while the host stays. */
final class Connection implements Closeable {
  private final Caller caller;
  private @Nullable Transport transport;
  private String origin = "";
  private String lastReached = "";
  private boolean hasAnswered;

  Connection(Caller caller) {
    this.caller = caller;
  }

  /** The scheme, host and port. */
  static String origin(URI url) {
    return url.getScheme() + "://" + url.getRawAuthority();
  }

  boolean hasReached(URI url) {
    return lastReached.equals(origin(url));
  }

  Download get(URI file, Span range) throws IOException {
    URI url = file;
    for (int redirects = 0; ; redirects++) {
      HttpGet request = request(url, range);
      boolean mayBeStale = hasAnswered && origin.equals(origin(url));
      ClassicHttpResponse response;
      try {
        response = send(request, url);
      } catch (NoHttpResponseException | SocketException e) {
        if (!mayBeStale) {
          throw e;
        }
        // A server may close a connection between two requests, which is no failure.
        request = request(url, range);
        response = send(request, url);
      }
      String location = Download.header(response, "Location");
      if (location == null || !Redirect.isStatus(response.getCode())) {
        return new Download(request, response, range.start());
      }
      request.cancel();
      URI next = WebUrls.parse(WebUrls.resolve(url, location)).orElse(null);
      if (redirects == Redirect.MOST
          || next == null
          || !(next.getScheme().equals("https") || next.getScheme().equals(url.getScheme()))) {
        throw new HttpFailure("a redirect that loops, or leads to a less safe protocol");
      }
      url = next;
    }
  }

  private static HttpGet request(URI url, Span range) {
    HttpGet request = new HttpGet(url);
    request.setHeader("Accept-Encoding", "identity");
    if (!range.equals(Span.WHOLE)) {
      String last = range.end() == Span.END ? "" : Long.toString(range.end() - 1);
      request.setHeader("Range", "bytes=" + range.start() + "-" + last);
    }
    return request;
  }

  private ClassicHttpResponse send(HttpGet request, URI url) throws IOException {
    if (transport == null || !origin.equals(origin(url))) {
      // An idle connection to the last host would count against its limit, and not against ours.
      close();
      transport = new Transport(caller, 1);
      origin = origin(url);
    }
    hasAnswered = false;
    ClassicHttpResponse response = transport.open(request, () -> {});
    hasAnswered = true;
    lastReached = origin;
    return response;
  }

  @Override
  public void close() {
    if (transport != null) {
      transport.close();
      transport = null;
      hasAnswered = false;
    }
  }
}
