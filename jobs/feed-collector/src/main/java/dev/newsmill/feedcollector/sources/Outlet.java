package dev.newsmill.feedcollector.sources;

import dev.newsmill.Internal;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * A domain, or an address with its port, and all that the user named of it.
 *
 * @param domains those to which its links are followed, with their subdomains
 */
@Internal
public record Outlet(String name, List<Source> sources, Set<String> domains) {
  /** In the order of their names. */
  public static List<Outlet> of(List<Source> sources) {
    Map<String, List<Source>> byName = new TreeMap<>();
    for (Source source : new LinkedHashSet<>(sources)) {
      byName.computeIfAbsent(Domains.outlet(source.home()), name -> new ArrayList<>()).add(source);
    }
    return byName.entrySet().stream()
        .map(
            outlet ->
                new Outlet(
                    outlet.getKey(),
                    outlet.getValue(),
                    outlet.getValue().stream()
                        .map(source -> Domains.registered(source.home()))
                        .collect(Collectors.toCollection(TreeSet::new))))
        .toList();
  }

  /** The name that an outlet at this URL would have. */
  public static String nameAt(URI url) {
    return Domains.outlet(url);
  }

  public boolean owns(URI url) {
    return domains.contains(Domains.registered(url));
  }

  /** This outlet with the domain to which its home page has moved. */
  public Outlet movedTo(URI home) {
    Set<String> all = new TreeSet<>(domains);
    all.add(Domains.registered(home));
    return new Outlet(name, sources, all);
  }
}
