package dev.newsmill.entitygraph.linking;

import com.carrotsearch.hppc.LongDoubleHashMap;
import dev.newsmill.entitygraph.index.Links;
import dev.newsmill.entitygraph.index.Page;
import dev.newsmill.entitygraph.linking.Candidate.Fit;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Chooses an article for each name of one text: first the likeliest alone, and then again by the
 * links to and from what the other names mean.
 */
final class Chooser {
  private static final int ROUNDS = 2;
  private static final double POPULARITY_WEIGHT = 0.5;
  private static final double LINK_WEIGHT = 2;

  /** Past this logarithm of its links, an article links with so much that each link says less. */
  private static final double HUB = 5;

  private final Links links;
  private final Map<Long, Page> context = new HashMap<>();
  private final LongDoubleHashMap linkedFrom = new LongDoubleHashMap();

  private Chooser(Links links, Collection<Page> chosen) {
    this.links = links;
    chosen.forEach(page -> context.put(page.id(), page));
    for (Page page : new TreeMap<>(context).values()) {
      for (long target : links.from(page.id())) {
        linkedFrom.addTo(target, weight(page));
      }
    }
  }

  /** Leaves out the names that it cannot link. */
  static Map<String, Page> choose(Map<String, List<Candidate>> names, Links links) {
    Map<String, Page> chosen = new HashMap<>();
    for (int round = 0; round <= ROUNDS; round++) {
      Chooser chooser = new Chooser(links, chosen.values());
      Map<String, Page> next = new HashMap<>();
      for (Map.Entry<String, List<Candidate>> name : names.entrySet()) {
        chooser
            .best(name.getValue(), chosen.get(name.getKey()))
            .ifPresent(page -> next.put(name.getKey(), page));
      }
      chosen = next;
    }
    return chosen;
  }

  private Optional<Page> best(List<Candidate> candidates, @Nullable Page current) {
    long allLinks = candidates.stream().mapToLong(candidate -> candidate.page().linksIn()).sum();
    return candidates.stream()
        .filter(
            candidate ->
                switch (candidate.fit()) {
                  case INITIALS -> support(candidate.page(), current) > 0;
                  // Nearly every page has some link with a hub, such as its country.
                  case SEARCHED -> support(candidate.page(), current) >= LINK_WEIGHT;
                  case LISTED ->
                      support(candidate.page(), current) > 0
                          || 2 * candidate.page().linksIn() > allLinks;
                  default -> true;
                })
        .max(
            Comparator.<Candidate>comparingDouble(
                    candidate -> prior(candidate) + support(candidate.page(), current))
                .thenComparingLong(candidate -> -candidate.page().id()))
        .map(Candidate::page);
  }

  private static double prior(Candidate candidate) {
    double usualMeaning = candidate.fit() == Fit.EXACT ? 1 : candidate.fit() == Fit.CLOSE ? 0.5 : 0;
    return usualMeaning + POPULARITY_WEIGHT * Math.log1p((double) candidate.page().linksIn());
  }

  // Namesakes point to each other, so the name's own present choice is no witness.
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

  private static double weight(Page witness) {
    return LINK_WEIGHT / Math.max(1, Math.log1p((double) witness.linksIn()) / HUB);
  }
}
