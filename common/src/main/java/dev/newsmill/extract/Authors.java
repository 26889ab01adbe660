package dev.newsmill.extract;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Takes the names of the authors from the best source that has any. */
final class Authors {
  private static final List<String> TAGS =
      List.of(
          "author",
          "article:author",
          "og:article:author",
          "byl",
          "dc.creator",
          "dcterms.creator",
          "parsely-author",
          "sailthru.author",
          "citation_author",
          "cxenseparse:author");
  private static final int MAX_TAGS = 50;

  private Authors() {}

  /** Many sites declare themselves the author of everything, so a byline beats that. */
  static List<String> of(Metadata metadata, CreditRegions credits) {
    AuthorNames names =
        new AuthorNames(
            metadata.siteNames(), metadata.linkedData().organisations("author").toList());
    List<String> linked = names.of(metadata.linkedData().values("author").toList());
    List<List<String>> tagged =
        TAGS.stream().map(tag -> names.of(metadata.meta(tag).limit(MAX_TAGS).toList())).toList();
    if (names.areSpecific(linked)) {
      // JSON-LD often has room for only the first author.
      return tagged.stream()
          .filter(
              all ->
                  all.size() > linked.size()
                      && all.containsAll(linked)
                      && all.stream().allMatch(name -> name.contains(" ")))
          .findFirst()
          .orElse(linked);
    }
    return tagged.stream()
        .filter(names::areSpecific)
        .findFirst()
        .orElseGet(
            () ->
                shownOrGeneric(credits, names, Stream.concat(Stream.of(linked), tagged.stream())));
  }

  /** One word in a byline may be anything, so only a full name beats the site's own. */
  private static List<String> shownOrGeneric(
      CreditRegions credits, AuthorNames names, Stream<List<String>> generic) {
    VisibleBylines bylines = new VisibleBylines(credits, names);
    Optional<List<String>> shown = bylines.all().filter(names::areSpecific).findFirst();
    return shown
        .filter(found -> found.get(0).contains(" "))
        .or(() -> generic.filter(found -> !found.isEmpty()).findFirst())
        .or(() -> shown)
        .or(() -> bylines.all().filter(found -> !found.isEmpty()).findFirst())
        .orElse(List.of());
  }
}
