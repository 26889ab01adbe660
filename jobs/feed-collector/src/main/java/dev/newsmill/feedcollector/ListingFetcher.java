package dev.newsmill.feedcollector;

import dev.newsmill.feedcollector.listing.Listing;
import dev.newsmill.feedcollector.listing.ListingParser;
import dev.newsmill.feedcollector.sources.Links;
import dev.newsmill.feedcollector.web.NotTried;
import dev.newsmill.feedcollector.web.OutletClient;
import dev.newsmill.http.FetchFailure;
import dev.newsmill.http.Reason;
import dev.newsmill.http.Redirect;
import dev.newsmill.http.Validators;
import java.io.IOException;
import java.net.URI;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Fetches a home page, a feed or a sitemap, through redirects to any public host. */
record ListingFetcher(OutletClient client, ListingParser parser, long maxBytes) {
  /**
   * A reply, with neither a listing nor trouble if nothing has changed.
   *
   * @param url where the redirects ended
   */
  record Fetched(
      URI url, @Nullable Listing listing, Validators validators, @Nullable Trouble trouble) {}

  Fetched fetch(URI first, Validators known) throws IOException {
    URI url = first;
    for (int redirects = 0; redirects <= Redirect.MOST; redirects++) {
      try {
        return client.get(
            url,
            maxBytes,
            known,
            reply -> new Fetched(reply.url(), parser.parse(reply), reply.validators(), null));
      } catch (Redirect redirect) {
        Optional<URI> target = Links.parse(redirect.location());
        if (target.isEmpty()) {
          return failed(
              url, Trouble.of(Reason.BAD_URL, "It redirects to something that is no web address."));
        }
        url = target.get();
      } catch (FetchFailure failure) {
        return failure.status() == Validators.NOT_MODIFIED && !known.equals(Validators.NONE)
            ? new Fetched(url, null, known, null)
            : failed(url, troubleOf(failure));
      } catch (NotTried skipped) {
        return failed(
            url,
            client.isOutOfTime()
                ? Trouble.UNFINISHED
                : Trouble.of(skipped.reason(), skipped.reason().meaning()));
      }
    }
    return failed(url, Trouble.of(Reason.REDIRECT_LOOP, Reason.REDIRECT_LOOP.meaning()));
  }

  private static Trouble troubleOf(FetchFailure failure) {
    return failure.reason() == Reason.NOT_HTML || failure.reason() == Reason.PDF
        ? Trouble.NOT_A_FEED
        : Trouble.of(failure.reason(), String.valueOf(failure.getMessage()));
  }

  private static Fetched failed(URI url, Trouble trouble) {
    return new Fetched(url, null, Validators.NONE, trouble);
  }
}
