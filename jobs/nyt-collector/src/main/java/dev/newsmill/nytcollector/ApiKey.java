package dev.newsmill.nytcollector;

import dev.newsmill.Secrets;
import dev.newsmill.http.WebUrls;
import java.net.URI;

/** The key. It is no record, so that printing it shows nothing. */
final class ApiKey {
  private final String secret;

  ApiKey(String secret) {
    this.secret = secret;
  }

  URI addTo(URI url) {
    return WebUrls.with(url, "api-key", secret);
  }

  /** For text from the server, which may quote the key. */
  String removeFrom(String text) {
    return text.replace(secret, Secrets.MASK).replace(WebUrls.escape(secret), Secrets.MASK);
  }
}
