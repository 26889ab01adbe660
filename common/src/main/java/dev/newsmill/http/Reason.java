package dev.newsmill.http;

import java.util.Locale;

/**
 * Failure reason: why a URL gave no article. The names, in lower case, appear in failures.csv and
 * in the counts.
 */
public enum Reason {
  BLOCKED(Kind.TRANSIENT, "The site refused, or sent a challenge in place of the page."),
  RATE_LIMITED(Kind.TRANSIENT, "The site kept asking to slow down."),
  SERVER_ERROR(Kind.TRANSIENT, "The site kept answering with an error of its own."),
  TIMEOUT(Kind.TRANSIENT, "The site was silent, or too slow."),
  CONNECTION(Kind.TRANSIENT, "The connection could not be made, or broke."),
  ROBOTS_UNAVAILABLE(Kind.TRANSIENT, "The site's robots.txt could not be read."),
  NOT_FOUND(Kind.PERMANENT, "The page is not there."),
  HTTP_ERROR(Kind.PERMANENT, "The site turned the request down."),
  REDIRECT_LOOP(Kind.PERMANENT, "The redirects did not end."),
  TOO_LARGE(Kind.PERMANENT, "The reply is larger than allowed."),
  NO_TEXT(Kind.PERMANENT, "No text was found on the page."),
  UNREADABLE(Kind.PERMANENT, "The reply could not be parsed."),
  ROBOTS_DISALLOWED(Kind.SKIPPED, "The site's robots.txt forbids it."),
  HOST_NOT_ALLOWED(Kind.SKIPPED, "It leads to a host that is not allowed."),
  BAD_URL(Kind.SKIPPED, "It is not a web address."),
  PDF(Kind.SKIPPED, "It is a PDF."),
  NOT_HTML(Kind.SKIPPED, "It is not a web page."),
  NOT_ARTICLE(Kind.SKIPPED, "It is a list of other pages, or a notice."),
  PAYWALL(Kind.SKIPPED, "Its text is behind a paywall, a login or a consent page."),
  PRIVATE_ADDRESS(Kind.SKIPPED, "It leads to a private address that was not named."),
  NOT_TRIED(Kind.TRANSIENT, "Its host was given up, or time ran out, before its turn.");

  private enum Kind {
    TRANSIENT,
    PERMANENT,
    SKIPPED
  }

  private final Kind kind;
  private final String meaning;

  Reason(Kind kind, String meaning) {
    this.kind = kind;
    this.meaning = meaning;
  }

  /** Whether the failure is transient: the same request may succeed later. */
  public boolean mayPass() {
    return kind == Kind.TRANSIENT;
  }

  /** Whether to ask again within this run. A block is respected, and not retried. */
  public boolean isWorthRetrying() {
    return mayPass() && this != BLOCKED;
  }

  /** Whether nothing went wrong: the page is just not one to collect. */
  public boolean isLeftOut() {
    return kind == Kind.SKIPPED;
  }

  public String meaning() {
    return meaning;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Reason ofStatus(int status) {
    return switch (status) {
      case 401, 403 -> BLOCKED;
      case 404, 410 -> NOT_FOUND;
      case 408 -> TIMEOUT;
      case 425, 429 -> RATE_LIMITED;
      default -> status >= 500 ? SERVER_ERROR : HTTP_ERROR;
    };
  }
}
