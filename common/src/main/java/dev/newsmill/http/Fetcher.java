package dev.newsmill.http;

import dev.newsmill.Internal;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.apache.commons.lang3.ObjectUtils;
import org.jspecify.annotations.Nullable;

/**
 * A polite HTTP client, which threads may share: it keeps to the allowed hosts, robots.txt and each
 * host's rate limit, and retries transient failures. A failed URL throws {@link FetchFailure}.
 */
public final class Fetcher implements Closeable {
  private final HttpSettings settings;
  private final Hosts hosts;
  private final RetryingClient client;
  private final Map<String, RobotsFile> robots = new ConcurrentHashMap<>();
  private final Map<String, Object> robotsLocks = new ConcurrentHashMap<>();

  /** Set in a fetcher that has taken one host over, and must leave the rest to others. */
  private final boolean singleOrigin;

  /** Set in a fetcher for the whole web, where it takes the place of the allowed hosts. */
  private final @Nullable AddressGuard guard;

  private interface Step<T> {
    T at(URI url) throws IOException;
  }

  public Fetcher(HttpSettings settings) {
    this(settings, false, null);
  }

  /** A fetcher for any host that the guard lets through. */
  @Internal
  public Fetcher(HttpSettings settings, AddressGuard guard) {
    this(settings, false, guard);
  }

  /** A fetcher for one host. A page that moves to another origin ends in a {@link Redirect}. */
  public Fetcher(HttpSettings settings, Handover handover) {
    this(settings, true, null);
    robots.putAll(handover.robots);
    client.rateLimiter(handover.host).pause(handover.nextRequestIn);
  }

  private Fetcher(HttpSettings settings, boolean singleOrigin, @Nullable AddressGuard guard) {
    this.guard = guard;
    this.settings = settings;
    this.singleOrigin = singleOrigin;
    hosts = settings.hosts();
    client = new RetryingClient(settings, guard == null ? null : guard.dns());
  }

  /** Gets a page, as far as robots.txt allows. */
  public <T> T page(URI url, long maxBytes, Reply.Reader<T> reader) throws IOException {
    return follow(
        url,
        singleOrigin,
        this::allows,
        at -> {
          requireOpen(at);
          return client.get(at, new Terms(delayAt(at), maxBytes), reader);
        });
  }

  /** Gets a page as {@link #page} does, except that any redirect ends in a {@link Redirect}. */
  @Internal
  public <T> T pageOrRedirect(
      URI url, long maxBytes, Validators validators, RequestControl control, Reply.Reader<T> reader)
      throws IOException {
    requireAllowed(url);
    robotsFor(url, control).require(hosts.target(url));
    return client.get(url, new Terms(delayAt(url), maxBytes, validators, control), reader);
  }

  /** The sitemaps that the robots.txt of the URL's site names. */
  @Internal
  public List<String> sitemapsOf(URI url, RequestControl control) throws IOException {
    requireAllowed(url);
    return robotsFor(url, control).rules().getSitemaps();
  }

  /** Calls an API, to which robots.txt does not apply. A key in the URL goes to no other origin. */
  public <T> T call(URI url, Terms terms, Reply.Reader<T> reader) throws IOException {
    try {
      return follow(url, true, this::allows, at -> client.get(at, terms, reader));
    } catch (Redirect elsewhere) {
      throw new FetchFailure(Reason.HOST_NOT_ALLOWED, elsewhere.status());
    }
  }

  /** Fails unless the host is allowed and its robots.txt, fetched if need be, allows the page. */
  public void requireOpen(URI url) throws IOException {
    requireAllowed(url);
    robotsFor(url, RequestControl.NONE).require(hosts.target(url));
  }

  /** The minimum time between two pages of the URL's host, as far as its robots.txt is known. */
  public Duration delayAt(URI url) {
    RobotsFile file = robots.get(hosts.originOf(url));
    return file == null ? settings.delay() : ObjectUtils.max(settings.delay(), file.crawlDelay());
  }

  /** Gives a host to another process. This one must leave it alone until {@link #takeBack}. */
  public Handover handOver(URI url) {
    String host = hosts.hostOf(url);
    return new Handover(host, robots, client.rateLimiter(host).remaining(delayAt(url)));
  }

  /** Goes on where the process that had the host has left off. */
  public void takeBack(Handover handover) {
    client.rateLimiter(handover.host).pause(handover.nextRequestIn);
  }

  /** Pauses all requests to the URL's host. */
  public void hold(URI url, Duration time) {
    client.rateLimiter(hosts.hostOf(url)).pause(time);
  }

  @Override
  public void close() {
    client.close();
  }

  private <T> T follow(URI first, boolean sameOrigin, Predicate<URI> allowed, Step<T> step)
      throws IOException {
    requireAllowed(first);
    URI url = first;
    for (int redirects = 0; ; redirects++) {
      try {
        return step.at(url);
      } catch (Redirect redirect) {
        int status = redirect.status();
        url =
            WebUrls.parse(redirect.location())
                .orElseThrow(() -> new FetchFailure(Reason.BAD_URL, status));
        if (!allowed.test(url)) {
          throw new FetchFailure(Reason.HOST_NOT_ALLOWED, status);
        }
        if (sameOrigin && !hosts.originOf(url).equals(hosts.originOf(first))) {
          throw redirect;
        }
        if (redirects == Redirect.MOST) {
          throw new FetchFailure(Reason.REDIRECT_LOOP, status);
        }
      }
    }
  }

  private boolean allows(URI url) {
    return guard == null ? hosts.allows(url) : guard.allows(url);
  }

  private void requireAllowed(URI url) throws FetchFailure {
    if (!allows(url)) {
      throw new FetchFailure(
          guard == null ? Reason.HOST_NOT_ALLOWED : Reason.PRIVATE_ADDRESS, FetchFailure.NO_STATUS);
    }
  }

  /** Only those who need the same file wait for it. */
  private RobotsFile robotsFor(URI url, RequestControl control) throws IOException {
    String origin = hosts.originOf(url);
    synchronized (robotsLocks.computeIfAbsent(origin, unused -> new Object())) {
      RobotsFile file = robots.get(origin);
      if (file == null || (!singleOrigin && !file.isFresh())) {
        file = fetchRobots(url, control);
        robots.put(origin, file);
      }
      return file;
    }
  }

  private RobotsFile fetchRobots(URI url, RequestControl control) throws IOException {
    try {
      return follow(
          URI.create(hosts.originOf(url) + "/robots.txt"),
          false,
          at -> allows(at) || (guard == null && RobotsFile.mayRedirect(hosts.target(url), at)),
          at ->
              client.get(
                  at,
                  new Terms(delayAt(at), 2L * RobotsFile.MAX_BYTES, Validators.NONE, control),
                  RobotsFile::read));
    } catch (FetchFailure failure) {
      return RobotsFile.ofFailure(failure);
    }
  }
}
