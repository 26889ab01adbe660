package dev.newsmill.warccounter.tally;

import dev.newsmill.Internal;
import dev.newsmill.UserError;
import dev.newsmill.warccounter.page.Urls;
import java.io.Serializable;
import java.net.IDN;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The hosts that a run is limited to, each with its subdomains. With none, it takes all. */
@Internal
public record Sites(List<String> hosts) implements Serializable {
  public static final Sites ALL = new Sites(List.of());

  private static final Pattern HOST = Pattern.compile("[a-z0-9_-]++(\\.[a-z0-9_-]++)*+");
  private static final Pattern SITE =
      Pattern.compile("(?:(?i:https?)://)?(?:\\*?\\.)?([^/:]+?)\\.?/?");

  /** Reads names such as {@code example.com}, or the address of a site's front page. */
  public static Sites parse(List<String> typed) {
    return new Sites(
        typed.stream()
            .flatMap(names -> Stream.of(names.split(",", -1)))
            .map(Sites::host)
            .distinct()
            .sorted()
            .toList());
  }

  private static String host(String typed) {
    Matcher site = SITE.matcher(typed.strip());
    String host = site.matches() ? ascii(site.group(1)) : "";
    if (!HOST.matcher(host).matches()) {
      throw new UserError(
          "\"%s\" is not a site. Give --site a host name with no path or port, such as example.com."
              .formatted(typed));
    }
    return host;
  }

  public boolean isEmpty() {
    return hosts.isEmpty();
  }

  public boolean contains(String url) {
    if (isEmpty()) {
      return true;
    }
    String host = ascii(Urls.host(url));
    return hosts.stream().anyMatch(site -> host.equals(site) || isBelow(host, site));
  }

  private static boolean isBelow(String host, String site) {
    int dot = host.length() - site.length() - 1;
    return dot > 0 && host.charAt(dot) == '.' && host.endsWith(site);
  }

  private static String ascii(String host) {
    try {
      String ascii = StringUtils.isAsciiPrintable(host) ? host : IDN.toASCII(host);
      return ascii.toLowerCase(Locale.ROOT);
    } catch (IllegalArgumentException e) {
      return host;
    }
  }
}
