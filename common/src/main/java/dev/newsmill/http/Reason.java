package dev.newsmill.http;

import java.util.Locale;

/** Why a URL gave no article. The names, in lower case, stand in failures.csv and in the counts. */
public enum Reason {
  BLOCKED(Kind.PASSING, "The site refused, or sent a challenge in place of the page."),
  RATE_LIMITED(Kind.PASSING, "The site kept asking to slow down."),
  SERVER_ERROR(Kind.PASSING, "The site kept answering with an error of its own."),
  TIMEOUT(Kind.PASSING, "The site was silent, or too slow."),
  CONNECTION(Kind.PASSING, "The connection could not be made, or broke."),
  ROBOTS_UNAVAILABLE(Kind.PASSING, "The site's robots.txt could not be read."),
  NOT_FOUND(Kind.LASTING, "The page is not there."),
  HTTP_ERROR(Kind.LASTING, "The site turned the request down."),
  REDIRECT_LOOP(Kind.LASTING, "The redirects did not end."),
  TOO_LARGE(Kind.LASTING, "The reply is larger than allowed."),
  NO_TEXT(Kind.LASTING, "No text was found on the page."),
  UNREADABLE(Kind.LASTING, "The reply could not be parsed."),
  ROBOTS_DISALLOWED(Kind.LEFT_OUT, "The site's robots.txt forbids it."),
  HOST_NOT_ALLOWED(Kind.LEFT_OUT, "It leads to a host that is not allowed."),
  BAD_URL(Kind.LEFT_OUT, "It is not a web address."),
  PDF(Kind.LEFT_OUT, "It is a PDF."),
  NOT_HTML(Kind.LEFT_OUT, "It is not a web page."),
  NOT_ARTICLE(Kind.LEFT_OUT, "It is a list of other pages, or a notice.");

  private enum Kind {
    PASSING,
    LASTING,
    LEFT_OUT
  }

  private final Kind kind;
  private final String meaning;

  Reason(Kind kind, String meaning) {
    this.kind = kind;
    this.meaning = meaning;
  }

  /** Whether the same request may succeed later. */
  public boolean mayPass() {
    return kind == Kind.PASSING;
  }

  /** Whether to ask again within this run. A block is not to be worn down. */
  public boolean isWorthRetrying() {
    return mayPass() && this != BLOCKED;
  }

  /** Whether nothing went wrong: the page is just not one to collect. */
  public boolean isLeftOut() {
    return kind == Kind.LEFT_OUT;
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
