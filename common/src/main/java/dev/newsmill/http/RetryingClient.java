package dev.newsmill.http;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.hc.client5.http.DnsResolver;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/** Requests one URL under the retry policy and the rate limit of its host. */
final class RetryingClient implements Closeable {
  private static final int ERROR_BYTES = 256 << 10;

  private final HttpSettings settings;
  private final Transport transport;
  private final Map<String, HostRateLimiter> rateLimiters = new ConcurrentHashMap<>();

  RetryingClient(HttpSettings settings, @Nullable DnsResolver dns) {
    this.settings = settings;
    transport = new Transport(settings.caller(), settings.connections(), dns);
  }

  HostRateLimiter rateLimiter(String host) {
    return rateLimiters.computeIfAbsent(host, unused -> new HostRateLimiter());
  }

  /** Follows no redirect: that ends in a {@link Redirect}. */
  <T> T get(URI url, Terms terms, Reply.Reader<T> reader) throws IOException {
    HostRateLimiter rateLimiter = rateLimiter(settings.hosts().hostOf(url));
    Patience patience = settings.caller().patience();
    try {
      for (int attempt = 1; ; attempt++) {
        terms.beforeEachRequest().run();
        Duration backoff;
        long permit = rateLimiter.acquire(terms.delay(), terms.control());
        HttpExchange exchange =
            new HttpExchange(settings.hosts().target(url), patience.timeout(), terms);
        try (exchange) {
          return read(
              url,
              exchange.send(transport, () -> rateLimiter.sent(permit)),
              exchange,
              rateLimiter,
              terms,
              reader);
        } catch (Redirect redirect) {
          throw redirect;
        } catch (IOException e) {
          if (terms.control().isCancelled()) {
            throw new InterruptedException();
          }
          FetchFailure failure = exchange.explain(e);
          String retryAfter = exchange.header("Retry-After");
          if (!failure.reason().isWorthRetrying()) {
            throw failure;
          }
          if (Patience.exceedsMaxRetryAfter(retryAfter)) {
            throw new FetchFailure(Reason.RATE_LIMITED, failure.status());
          }
          backoff = patience.delay(attempt, retryAfter);
          if (!terms.control().mayRetry(failure.reason(), attempt)
              || attempt > patience.retries()) {
            throw failure;
          }
          if (failure.reason() == Reason.RATE_LIMITED && retryAfter.isEmpty()) {
            rateLimiter.pause(backoff);
          }
        } finally {
          rateLimiter.ended(permit);
        }
        sleep(backoff, terms.control());
      }
    } catch (InterruptedException e) {
      if (!terms.control().isCancelled()) {
        Thread.currentThread().interrupt();
      }
      throw new InterruptedIOException("Interrupted while waiting for a host");
    }
  }

  @Override
  public void close() {
    transport.close();
  }

  private <T> T read(
      URI url,
      int status,
      HttpExchange exchange,
      HostRateLimiter rateLimiter,
      Terms terms,
      Reply.Reader<T> reader)
      throws IOException {
    // At once, since other connections go on while the body is read. MediaWiki asks with a 200.
    String retryAfter = exchange.header("Retry-After");
    if (!Patience.exceedsMaxRetryAfter(retryAfter)) {
      rateLimiter.pause(Patience.parseRetryAfter(retryAfter));
    }
    String contentType = exchange.header("Content-Type");
    if (status / 100 == 2) {
      Validators validators =
          new Validators(exchange.header("ETag"), exchange.header("Last-Modified"));
      return reader.read(
          new Reply(url, status, contentType, exchange.body(terms.mostBytes()), validators));
    }

    if (Redirect.isStatus(status) && !exchange.header("Location").isEmpty()) {
      throw new Redirect(WebUrls.resolve(url, exchange.header("Location")), status);
    }
    String body = errorBody(exchange, contentType);
    Document page = Jsoup.parse(body);
    boolean challenge =
        exchange.header("cf-mitigated").equals("challenge")
            || settings.blockPages().include(page, page.text());
    throw new FetchFailure(
        challenge ? Reason.BLOCKED : Reason.ofStatus(status),
        status,
        "HTTP status " + status,
        body);
  }

  private static String errorBody(HttpExchange exchange, String contentType) {
    try {
      return Reply.decode(exchange.body(2 * ERROR_BYTES).readNBytes(ERROR_BYTES), contentType);
    } catch (IOException e) {
      return ""; // The status says enough.
    }
  }

  private static void sleep(Duration time, RequestControl control) throws InterruptedException {
    long poll = HostRateLimiter.POLL.toMillis();
    for (long left = time.toMillis(); left > 0 && !control.isCancelled(); left -= poll) {
      Thread.sleep(Math.min(left, poll));
    }
  }
}
