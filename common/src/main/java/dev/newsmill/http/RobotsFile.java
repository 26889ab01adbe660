package dev.newsmill.http;

import crawlercommons.robots.BaseRobotRules;
import crawlercommons.robots.SimpleRobotRules;
import crawlercommons.robots.SimpleRobotRulesParser;
import java.io.IOException;
import java.io.Serializable;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/**
 * What a site's robots.txt says to newsmill (RFC 9309).
 *
 * @param error why the file could not be read, which closes the whole site; empty if it could
 */
record RobotsFile(BaseRobotRules rules, String error, Instant fetched) implements Serializable {
  static final int MAX_BYTES = 1 << 20;

  private static final Duration CACHE_TIME = Duration.ofHours(24);
  private static final Duration ERROR_CACHE_TIME = Duration.ofMinutes(10);

  static RobotsFile read(Reply reply) throws IOException {
    byte[] content = reply.body().readNBytes(MAX_BYTES);
    BaseRobotRules rules =
        new SimpleRobotRulesParser()
            .parseContent(
                reply.url().toString(), content, reply.contentType(), List.of("newsmill"));
    return new RobotsFile(rules, "", Instant.now());
  }

  /**
   * Whether to follow a site's robots.txt to a host that is not otherwise allowed. RFC 9309,
   * 2.3.1.2 says to, but a site must not steer requests into a private network that it is not part
   * of.
   */
  static boolean mayRedirect(URI site, URI target) {
    List<InetAddress> own = addresses(site);
    return addresses(target).stream()
        .allMatch(
            address ->
                !address.isLinkLocalAddress()
                    && !address.isAnyLocalAddress()
                    && (!address.isLoopbackAddress()
                        || own.stream().anyMatch(InetAddress::isLoopbackAddress))
                    && (!AddressGuard.isPrivate(address)
                        || own.stream().anyMatch(AddressGuard::isPrivate)));
  }

  /** A file that is missing or refused forbids nothing. */
  static RobotsFile ofFailure(FetchFailure failure) {
    boolean absent =
        failure.reason() == Reason.REDIRECT_LOOP
            || (failure.status() / 100 == 4 && !Reason.ofStatus(failure.status()).mayPass())
            || Reason.ofStatus(failure.status()) == Reason.BLOCKED;
    String error = absent ? "" : StringUtils.uncapitalize(StringUtils.chop(failure.getMessage()));
    return new RobotsFile(
        new SimpleRobotRules(SimpleRobotRules.RobotRulesMode.ALLOW_ALL), error, Instant.now());
  }

  void require(URI url) throws FetchFailure {
    if (!error.isEmpty()) {
      throw new FetchFailure(Reason.ROBOTS_UNAVAILABLE, FetchFailure.NO_STATUS, error, "");
    }
    if (!rules.isAllowed(url.toString())) {
      throw new FetchFailure(Reason.ROBOTS_DISALLOWED, FetchFailure.NO_STATUS);
    }
  }

  Duration crawlDelay() {
    return Duration.ofMillis(Math.max(0, rules.getCrawlDelay()));
  }

  boolean isFresh() {
    return fetched.plus(error.isEmpty() ? CACHE_TIME : ERROR_CACHE_TIME).isAfter(Instant.now());
  }

  private static List<InetAddress> addresses(URI url) {
    try {
      return List.of(InetAddress.getAllByName(url.getHost()));
    } catch (UnknownHostException e) {
      return List.of(); // Only a proxy may know it.
    }
  }
}
