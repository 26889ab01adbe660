package dev.newsmill.entitygraph.linking;

import dev.newsmill.entitygraph.index.Links;
import dev.newsmill.entitygraph.index.Page;
import dev.newsmill.entitygraph.linking.LinkCandidate.MatchKind;
import dev.newsmill.entitygraph.names.ShortForms;
import java.util.List;
import java.util.stream.Stream;

/** Tells from the candidates of two names whether the shorter has a meaning of its own. */
record ShortFormEvidence(CandidateTable candidates, Links links) implements ShortForms.Wiki {
  private static final int TIMES_THE_LINKS_TO_OVERSHADOW = 10;

  @Override
  public boolean hasOwnPage(String name) {
    return ownPages(name).findAny().isPresent();
  }

  @Override
  public boolean hasNamesakes(String name) {
    return candidates.of(name).stream()
        .anyMatch(candidate -> candidate.match() == MatchKind.QUALIFIED);
  }

  @Override
  public boolean opensWithGivenName(String name) {
    return candidates.opensWithGivenName(name);
  }

  @Override
  public boolean isNamedAfter(String full, String part) {
    if (opensWithGivenName(full)) {
      return false;
    }
    List<Page> fullPages = ownPages(full).toList();
    boolean opensWithAnotherThing =
        candidates.pagesOfFirstWord(full).anyMatch(page -> !fullPages.contains(page));
    return ownPages(part)
        // The page about a surname lists its bearers, and few link back.
        .filter(page -> !fullPages.contains(page) && page.linksIn() >= page.linksOut())
        .anyMatch(
            page ->
                opensWithAnotherThing
                    || fullPages.stream().anyMatch(source -> links.has(source.id(), page.id())));
  }

  @Override
  public boolean overshadows(String part, String full) {
    return hasOwnPage(full) && linksIn(part) > TIMES_THE_LINKS_TO_OVERSHADOW * linksIn(full);
  }

  private long linksIn(String name) {
    return ownPages(name).mapToLong(Page::linksIn).max().orElse(0);
  }

  private Stream<Page> ownPages(String name) {
    return candidates.of(name).stream().filter(LinkCandidate::isWhole).map(LinkCandidate::page);
  }
}
