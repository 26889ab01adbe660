package dev.newsmill.entitygraph.linking;

import com.carrotsearch.hppc.LongDoubleHashMap;
import dev.newsmill.entitygraph.index.Links;
import dev.newsmill.entitygraph.index.Page;
import dev.newsmill.entitygraph.linking.LinkCandidate.MatchKind;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Entity disambiguation: chooses a page for each name of one text, first by its prior alone, and
 * then again by its links to and from the pages of the other names.
 */
final class Disambiguator {
  private static final int ROUNDS = 2;
  private static final double POPULARITY_WEIGHT = 0.5;
  private static final double LINK_WEIGHT = 2;

  /** Past this logarithm of its links, an article links with so much that each link says less. */
  private static final double HUB_LOG_LINKS = 5;

  private final Links links;
  private final Map<Long, Page> context = new HashMap<>();
  private final LongDoubleHashMap linkedFrom = new LongDoubleHashMap();

  private Disambiguator(Links links, Collection<Page> chosen) {
    this.links = links;
    chosen.forEach(page -> context.put(page.id(), page));
    for (Page page : new TreeMap<>(context).values()) {
      for (long target : links.from(page.id())) {
        linkedFrom.addTo(target, weight(page));
      }
    }
  }

  /** Leaves out the names that it cannot link. */
  static Map<String, Page> choose(Map<String, List<LinkCandidate>> names, Links links) {
    Map<String, Page> chosen = new HashMap<>();
    for (int round = 0; round <= ROUNDS; round++) {
      Disambiguator disambiguator = new Disambiguator(links, chosen.values());
      Map<String, Page> next = new HashMap<>();
      for (Map.Entry<String, List<LinkCandidate>> name : names.entrySet()) {
        disambiguator
            .best(name.getValue(), chosen.get(name.getKey()))
            .ifPresent(page -> next.put(name.getKey(), page));
      }
      chosen = next;
    }
    return chosen;
  }

  private Optional<Page> best(List<LinkCandidate> candidates, @Nullable Page current) {
    long allLinks = candidates.stream().mapToLong(candidate -> candidate.page().linksIn()).sum();
    return candidates.stream()
        .filter(
            candidate ->
                switch (candidate.match()) {
                  case INITIALS -> support(candidate.page(), current) > 0;
                  // Nearly every page has some link with a hub, such as its country.
                  case SEARCHED -> support(candidate.page(), current) >= LINK_WEIGHT;
                  case LISTED ->
                      support(candidate.page(), current) > 0
                          || 2 * candidate.page().linksIn() > allLinks;
                  default -> true;
                })
        .max(
            Comparator.<LinkCandidate>comparingDouble(
                    candidate -> prior(candidate) + support(candidate.page(), current))
                .thenComparingLong(candidate -> -candidate.page().id()))
        .map(LinkCandidate::page);
  }

  private static double prior(LinkCandidate candidate) {
    double usualMeaning =
        candidate.match() == MatchKind.EXACT ? 1 : candidate.match() == MatchKind.CLOSE ? 0.5 : 0;
    return usualMeaning + POPULARITY_WEIGHT * Math.log1p((double) candidate.page().linksIn());
  }

  // Namesakes point to each other, so the name's own present choice is no evidence.
  private double support(Page page, @Nullable Page current) {
    double support = linkedFrom.get(page.id());
    if (current != null && links.has(current.id(), page.id())) {
      support -= weight(current);
    }
    for (long target : links.from(page.id())) {
      Page other = context.get(target);
      support += other == null || other.equals(current) ? 0 : weight(other);
    }
    return support;
  }

  private static double weight(Page neighbour) {
    return LINK_WEIGHT / Math.max(1, Math.log1p((double) neighbour.linksIn()) / HUB_LOG_LINKS);
  }
}
