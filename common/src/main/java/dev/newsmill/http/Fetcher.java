package dev.newsmill.http;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.apache.commons.lang3.ObjectUtils;

/**
 * A polite HTTP client, which threads may share. It goes only to allowed hosts, keeps to each one's
 * rate limit, and retries what may pass. A URL that gives nothing ends in a {@link FetchFailure}.
 */
public final class Fetcher implements Closeable {
  private final HttpSettings settings;
  private final Hosts hosts;
  private final Requester requester;
  private final Map<String, RobotsFile> robots = new ConcurrentHashMap<>();

  /** Set in a fetcher that has taken one host over, and must leave the rest to others. */
  private final boolean confined;

  private interface Step<T> {
    T at(URI url) throws IOException;
  }

  public Fetcher(HttpSettings settings) {
    this(settings, false);
  }

  /** A fetcher for one host. A page that moves to another origin ends in a {@link Redirect}. */
  public Fetcher(HttpSettings settings, Handover handover) {
    this(settings, true);
    robots.putAll(handover.robots);
    requester.gate(handover.host).hold(handover.wait);
  }

  private Fetcher(HttpSettings settings, boolean confined) {
    this.settings = settings;
    this.confined = confined;
    hosts = settings.hosts();
    requester = new Requester(settings);
  }

  /** Gets a page, as far as robots.txt allows. */
  public <T> T page(URI url, long mostBytes, Reply.Reader<T> reader) throws IOException {
    return follow(
        url,
        confined,
        hosts::allows,
        at -> {
          requireOpen(at);
          return requester.get(at, new Terms(delayAt(at), mostBytes), reader);
        });
  }

  /** Calls an API, to which robots.txt does not apply. A key in the URL goes to no other origin. */
  public <T> T call(URI url, Terms terms, Reply.Reader<T> reader) throws IOException {
    try {
      return follow(url, true, hosts::allows, at -> requester.get(at, terms, reader));
    } catch (Redirect elsewhere) {
      throw new FetchFailure(Reason.HOST_NOT_ALLOWED, elsewhere.status());
    }
  }

  /** Fails unless the host is allowed and its robots.txt, fetched if need be, allows the page. */
  public void requireOpen(URI url) throws IOException {
    requireAllowed(url);
    robotsFor(url).require(hosts.target(url));
  }

  /** The least time between two pages of the URL's host, as far as its robots.txt is known. */
  public Duration delayAt(URI url) {
    RobotsFile file = robots.get(hosts.originOf(url));
    return file == null ? settings.delay() : ObjectUtils.max(settings.delay(), file.crawlDelay());
  }

  /** Gives a host to another process. This one must leave it alone until {@link #takeBack}. */
  public Handover handOver(URI url) {
    String host = hosts.hostOf(url);
    return new Handover(host, robots, requester.gate(host).remaining(delayAt(url)));
  }

  /** Goes on where the process that had the host has left off. */
  public void takeBack(Handover handover) {
    requester.gate(handover.host).hold(handover.wait);
  }

  /** Lets no request go to the URL's host for some time. */
  public void hold(URI url, Duration time) {
    requester.gate(hosts.hostOf(url)).hold(time);
  }

  @Override
  public void close() {
    requester.close();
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

  private void requireAllowed(URI url) throws FetchFailure {
    if (!hosts.allows(url)) {
      throw new FetchFailure(Reason.HOST_NOT_ALLOWED, FetchFailure.NO_STATUS);
    }
  }

  private synchronized RobotsFile robotsFor(URI url) throws IOException {
    String origin = hosts.originOf(url);
    RobotsFile file = robots.get(origin);
    if (file == null || (!confined && !file.isFresh())) {
      try {
        file =
            follow(
                URI.create(origin + "/robots.txt"),
                false,
                at -> hosts.allows(at) || RobotsFile.mayMove(hosts.target(url), at),
                at ->
                    requester.get(
                        at, new Terms(delayAt(at), 2L * RobotsFile.MOST_BYTES), RobotsFile::read));
      } catch (FetchFailure failure) {
        file = RobotsFile.after(failure);
      }
      robots.put(origin, file);
    }
    return file;
  }
}
