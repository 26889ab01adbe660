package dev.newsmill.warccounter.index;

import dev.newsmill.Internal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The SURT keys from {@code from} up to, but not including, {@code to}. */
@Internal
public record KeyRange(String from, String to) {
  private static final Pattern WWW = Pattern.compile("^www\\d*\\.");
  private static final Pattern IP_ADDRESS = Pattern.compile("\\d+(?:\\.\\d+){3}");

  /** Sorted ranges that do not overlap, and hold the keys of these hosts and their subdomains. */
  public static List<KeyRange> of(List<String> domains) {
    TreeSet<KeyRange> all =
        new TreeSet<>(Comparator.comparing(KeyRange::from).thenComparing(KeyRange::to));
    for (String domain : domains) {
      // "," follows ")" in ASCII, with nothing between them that a host may hold.
      all.add(new KeyRange(reversed(domain) + ")", reversed(domain) + "-"));
      for (String host : spellings(domain)) {
        all.add(new KeyRange(host + ")", host + "*"));
        all.add(new KeyRange(host + ":", host + ";"));
      }
    }
    List<KeyRange> joined = new ArrayList<>();
    for (KeyRange range : all) {
      KeyRange last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (last == null || last.to.compareTo(range.from) < 0) {
        joined.add(range);
      } else if (last.to.compareTo(range.to) < 0) {
        joined.set(joined.size() - 1, new KeyRange(last.from, range.to));
      }
    }
    return joined;
  }

  /** Keys drop "www2." as they do "www.", and only some indexers reverse an IP address. */
  private static List<String> spellings(String domain) {
    List<String> hosts = new ArrayList<>(List.of(reversed(domain)));
    String bare = domain;
    while (WWW.matcher(bare).find()) {
      bare = WWW.matcher(bare).replaceFirst("");
      hosts.add(reversed(bare));
    }
    if (IP_ADDRESS.matcher(domain).matches()) {
      hosts.addAll(List.of(domain, domain.replace('.', ',')));
    }
    return hosts;
  }

  private static String reversed(String host) {
    List<String> labels = new ArrayList<>(List.of(host.split("\\.", -1)));
    Collections.reverse(labels);
    return String.join(",", labels);
  }

  /** Takes a key, or a line that begins with one. */
  public boolean contains(String key) {
    return key.compareTo(from) >= 0 && key.compareTo(to) < 0;
  }
}
