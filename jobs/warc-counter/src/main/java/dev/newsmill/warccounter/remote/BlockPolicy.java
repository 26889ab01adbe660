package dev.newsmill.warccounter.remote;

import dev.newsmill.Internal;
import dev.newsmill.UserError;
import dev.newsmill.collect.Spans;
import dev.newsmill.http.WebUrls;
import java.io.Serializable;
import java.net.URI;
import java.time.Duration;
import java.util.stream.Stream;

/**
 * What to do about a 403 from the crawl's server, which means that the client is blocked.
 *
 * @param firstDelay the wait before the first new attempt, which then doubles
 * @param maxWait how long one block may last
 */
@Internal
public record BlockPolicy(String baseUrl, Duration firstDelay, Duration maxWait)
    implements Serializable {
  private static final String COMMON_CRAWL = "https://data.commoncrawl.org/";

  /** Whether the URL is on the crawl's server. */
  public boolean covers(URI url) {
    return Stream.of(baseUrl, COMMON_CRAWL)
        .flatMap(server -> WebUrls.parse(server).stream())
        .anyMatch(server -> Connection.origin(server).equalsIgnoreCase(Connection.origin(url)));
  }

  UserError gaveUp(URI url) {
    return new UserError(
        ("%s still answers 403 after %s: this client is blocked for too many requests, or the files"
                + " are private. More requests do not help. Wait some hours, then run the same"
                + " command with a lower warc-counter.max-connections: finished work is kept. To"
                + " wait longer, raise warc-counter.max-block-wait.")
            .formatted(Connection.origin(url), Spans.describe(maxWait)));
  }
}
