package dev.newsmill.feedcollector.sources;

import crawlercommons.domains.EffectiveTldFinder;
import java.net.URI;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Tells which outlet a URL belongs to. */
final class Domains {
  /** Subdomains that name a service of an outlet, and not an outlet of their own. */
  private static final Pattern SERVICE =
      Pattern.compile("^(?:(?:www|rss|feeds?|sitemaps?|syndication|xml|api|amp|m|mobile)\\d*\\.)+");

  private Domains() {}

  /** The domain as it is registered, by the Public Suffix List; or an address with its port. */
  static String registered(URI url) {
    if (isAddress(url)) {
      return url.getRawAuthority();
    }
    String host = host(url);
    String known = EffectiveTldFinder.getAssignedDomain(host, true, false);
    return known != null ? known : host.substring(StringUtils.lastOrdinalIndexOf(host, ".", 2) + 1);
  }

  /** The outlet's name. Other subdomains stay, since a blog host has an outlet on each. */
  static String outlet(URI url) {
    String registered = registered(url);
    String name = SERVICE.matcher(host(url)).replaceFirst("");
    return isAddress(url) || name.length() < registered.length() ? registered : name;
  }

  private static boolean isAddress(URI url) {
    return url.getHost().matches("[\\d.]+|\\[.*|[^.]+\\.?");
  }

  private static String host(URI url) {
    return StringUtils.stripEnd(url.getHost(), ".");
  }
}
