package dev.newsmill.feedcollector;

import dev.newsmill.http.Reason;
import java.util.stream.Stream;

/** What is wrong with a feed or an outlet: its status in sources.csv, and a sentence. */
record Trouble(String status, String detail) {
  static final Trouble NOT_A_FEED =
      new Trouble(
          "not_a_feed", "It is no feed or sitemap. If it is a home page, give it with --site.");

  static final Trouble NO_FEED =
      new Trouble(
          "no_feed",
          "No feed or news sitemap was found. Name one with --feed, or add --from to walk the site's sitemaps.");

  static final Trouble UNFINISHED =
      new Trouble(
          "unfinished",
          "It needed longer than max-outlet-time. The same command goes on from here.");

  static Trouble of(Reason reason, String detail) {
    return new Trouble(
        reason.label(),
        switch (reason) {
          case PRIVATE_ADDRESS -> detail + " If you trust it, add it to allowed-hosts.";
          case TOO_LARGE -> detail + " Raise max-reply-size or max-page-size.";
          default -> detail;
        });
  }

  boolean is(Reason reason) {
    return status.equals(reason.label());
  }

  /** Whether the site has asked to be left alone. */
  boolean isRefusal() {
    return is(Reason.BLOCKED) || is(Reason.RATE_LIMITED);
  }

  /** Whether there is no feed at that URL, and none is to be expected. */
  boolean isPermanent() {
    return Stream.of(Reason.values()).noneMatch(reason -> reason.mayPass() && is(reason))
        && !equals(UNFINISHED);
  }
}
