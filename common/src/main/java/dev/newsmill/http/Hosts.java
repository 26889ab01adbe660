package dev.newsmill.http;

import dev.newsmill.settings.Settings;
import java.io.Serializable;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Host allow list, and the rewriting of URLs to a mirror ({@code base-url}). The rest of newsmill
 * keeps the service's own URLs; only the request itself goes to the mirror.
 *
 * @param own the service's domains
 * @param standIn the mirror's URL, which replaces the scheme and host of those; empty if there is
 *     none
 * @param others further names, each with its subdomains, on any port unless it names one
 */
public record Hosts(List<String> own, String standIn, List<String> others) implements Serializable {
  private static final Pattern NAME = Pattern.compile("([a-z0-9.-]+|\\[[0-9a-f:]+])(:\\d{1,5})?");

  /** Reads {@code allowed-hosts}, for a job with no service of its own. */
  public static Hosts read(Settings settings) {
    List<String> others =
        settings.texts("allowed-hosts").stream()
            .map(name -> name.toLowerCase(Locale.ROOT))
            .toList();
    settings.require(
        others.stream().allMatch(NAME.asMatchPredicate()),
        "allowed-hosts",
        "Give names alone, as in ic3.gov or localhost:8080.");
    return new Hosts(List.of(), "", others);
  }

  /** Reads {@code base-url} too. */
  public static Hosts read(Settings settings, List<String> own) {
    String standIn =
        settings
            .text("base-url")
            .map(
                text ->
                    WebUrls.parse(text)
                        .filter(url -> url.getRawQuery() == null)
                        .orElseThrow(
                            () ->
                                settings.invalid(
                                    "base-url",
                                    "Give a URL with no user or query, as in http://localhost:8080.")))
            .map(url -> StringUtils.stripEnd(url.toString(), "/"))
            .orElse("");
    return new Hosts(own, standIn, read(settings).others());
  }

  /** These hosts and that of a URL which the user named, unless a mirror rules it out. */
  public Hosts including(URI named) {
    return standIn.isEmpty() && !allows(named)
        ? new Hosts(
            own,
            standIn,
            Stream.concat(others.stream(), Stream.of(named.getRawAuthority())).toList())
        : this;
  }

  public boolean allows(URI url) {
    return isOwn(url)
        || (!standIn.isEmpty()
            && URI.create(standIn).getRawAuthority().equals(url.getRawAuthority()))
        || others.stream()
            .anyMatch(
                name -> isWithin(url.getHost(), name) || isWithin(url.getRawAuthority(), name));
  }

  /** The host, with any unusual port, that gets the request. Each has a rate limit of its own. */
  public String hostOf(URI url) {
    return target(url).getRawAuthority();
  }

  /** Where the request for a URL goes. */
  public URI target(URI url) {
    return isOwn(url) && !standIn.isEmpty() ? URI.create(standIn + WebUrls.pathAndQuery(url)) : url;
  }

  /** The scheme, host and port that get the request. Each has a robots.txt of its own. */
  String originOf(URI url) {
    return WebUrls.origin(target(url));
  }

  private boolean isOwn(URI url) {
    return own.stream().anyMatch(domain -> isWithin(url.getRawAuthority(), domain));
  }

  private static boolean isWithin(String host, String domain) {
    return host.equals(domain) || host.endsWith("." + domain);
  }
}
