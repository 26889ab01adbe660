package dev.newsmill.http;

import dev.newsmill.Build;
import dev.newsmill.UserError;
import dev.newsmill.settings.Settings;
import java.io.Serializable;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Client configuration: the job and contact for the User-Agent, the proxy, and the retry policy.
 *
 * @param contact how a site's owner can reach the operator; may be empty
 */
public record Caller(String job, String contact, @Nullable URI proxy, Patience patience)
    implements Serializable {

  public static Caller read(Settings settings, String job) {
    String contact = settings.text("contact").orElse("");
    settings.require(
        contact.matches("[ -~&&[^()\\\\]]{0,200}"),
        "contact",
        "Give a mail address or a URL, in ASCII and without brackets.");
    return new Caller(job, contact, proxy(settings), Patience.read(settings));
  }

  String userAgent() {
    return "newsmill/%s (%s%s)"
        .formatted(Build.version(), job, contact.isEmpty() ? "" : "; " + contact);
  }

  private static @Nullable URI proxy(Settings settings) {
    Optional<String> text = settings.text("proxy");
    try {
      URI proxy = text.isEmpty() ? null : new URI(text.get());
      if (proxy == null || ("http".equals(proxy.getScheme()) && proxy.getPort() > 0)) {
        return proxy;
      }
    } catch (URISyntaxException e) {
      // Its message would show the password.
    }
    throw new UserError(
        "Cannot use the setting proxy. Write it as http://HOST:PORT or http://USER:PASSWORD@HOST:PORT.");
  }
}
