package dev.newsmill.feedcollector.web;

import dev.newsmill.Internal;
import dev.newsmill.http.FetchFailure;
import dev.newsmill.http.Fetcher;
import dev.newsmill.http.Reason;
import dev.newsmill.http.Reply;
import dev.newsmill.http.Validators;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/**
 * One outlet's requests. All outlets share the fetcher, and so each host's rate limit, but each has
 * its own circuit breakers and time limit.
 */
@Internal
public final class OutletClient {
  private final Fetcher fetcher;
  private final ParserPool parsers;
  private final Predicate<String> isPaywall;
  private final long deadline;
  private final Map<String, CircuitBreaker> breakers = new ConcurrentHashMap<>();
  private volatile boolean isStopped;

  /** {@code isPaywall} judges the page that came with a refusal, which is then no block. */
  public OutletClient(
      Fetcher fetcher, ParserPool parsers, Predicate<String> isPaywall, Duration time) {
    this.fetcher = fetcher;
    this.parsers = parsers;
    this.isPaywall = isPaywall;
    deadline = System.nanoTime() + time.toNanos();
  }

  /**
   * Makes one request. It may end in a {@link Redirect}, a {@link FetchFailure} or {@link
   * NotTried}.
   */
  public <T> T get(URI url, long maxBytes, Validators validators, Reply.Reader<T> parser)
      throws IOException {
    return guarded(
        url,
        breaker -> {
          try (Download download =
              fetcher.pageOrRedirect(url, maxBytes, validators, breaker, Download::of)) {
            return parsers.parse(download, parser);
          }
        });
  }

  /** Asks only whether a URL redirects, which ends in a {@link Redirect}. Its body is not read. */
  public void probe(URI url) throws IOException {
    guarded(
        url,
        breaker ->
            fetcher.pageOrRedirect(url, Long.MAX_VALUE, Validators.NONE, breaker, Reply::status));
  }

  /** Those that the site's robots.txt names; none if it cannot be read. */
  public List<String> sitemapsOf(URI site) throws IOException {
    try {
      return fetcher.sitemapsOf(site, breakerOf(site));
    } catch (FetchFailure | InterruptedIOException e) {
      return List.of();
    }
  }

  /** Whether the URL's host gets no more requests. */
  public boolean hasGivenUp(URI url) {
    return breakerOf(url).openedBy().isPresent();
  }

  public boolean isOutOfTime() {
    return isStopped || System.nanoTime() - deadline > 0;
  }

  /** Cancels all requests, now and later. */
  public void stop() {
    isStopped = true;
  }

  private interface Request<T> {
    T make(CircuitBreaker breaker) throws IOException;
  }

  private <T> T guarded(URI url, Request<T> request) throws IOException {
    CircuitBreaker breaker = breakerOf(url);
    try {
      T result = request.make(breaker);
      breaker.answered();
      return result;
    } catch (FetchFailure failure) {
      boolean isWalled =
          failure.status() == HttpURLConnection.HTTP_PAYMENT_REQUIRED
              || (failure.reason() == Reason.BLOCKED && isPaywall.test(failure.body()));
      FetchFailure judged = isWalled ? new FetchFailure(Reason.PAYWALL, failure.status()) : failure;
      breaker.failed(judged);
      throw judged;
    } catch (InterruptedIOException cancelled) {
      throw new NotTried(breaker.openedBy().orElse(Reason.TIMEOUT));
    }
  }

  private CircuitBreaker breakerOf(URI url) {
    return breakers.computeIfAbsent(
        url.getRawAuthority(), host -> new CircuitBreaker(this::isOutOfTime));
  }
}
