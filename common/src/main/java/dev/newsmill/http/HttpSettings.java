package dev.newsmill.http;

import dev.newsmill.settings.Settings;
import java.io.Serializable;
import java.time.Duration;

/**
 * The settings of a {@link Fetcher}.
 *
 * @param delay the minimum time between two requests for pages of one host
 */
public record HttpSettings(
    Caller caller, Hosts hosts, Duration delay, int connections, BlockPages blockPages)
    implements Serializable {

  public static HttpSettings read(Settings settings, String job, Hosts hosts, Duration delay) {
    return new HttpSettings(
        Caller.read(settings, job),
        hosts,
        delay,
        settings.number("max-connections", 1, 64),
        BlockPages.read(settings, "block-page"));
  }

  public String contact() {
    return caller.contact();
  }
}
