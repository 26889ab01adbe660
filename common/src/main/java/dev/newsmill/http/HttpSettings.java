package dev.newsmill.http;

import dev.newsmill.Build;
import dev.newsmill.UserError;
import dev.newsmill.settings.Settings;
import java.io.Serializable;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a {@link Fetcher} behaves.
 *
 * @param contact how a site's owner can reach the operator; may be empty
 * @param delay the least time between two requests for pages of one host
 */
public record HttpSettings(
    String job,
    String contact,
    Hosts hosts,
    Duration delay,
    int connections,
    Patience patience,
    @Nullable URI proxy,
    BlockPages blockPages)
    implements Serializable {

  public static HttpSettings read(Settings settings, String job, Hosts hosts, Duration delay) {
    String contact = settings.text("contact").orElse("");
    settings.require(
        contact.matches("[ -~&&[^()\\\\]]{0,200}"),
        "contact",
        "Give a mail address or a URL, in ASCII and without brackets.");
    return new HttpSettings(
        job,
        contact,
        hosts,
        delay,
        settings.number("max-connections", 1, 64),
        Patience.read(settings),
        proxy(settings),
        BlockPages.read(settings));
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
