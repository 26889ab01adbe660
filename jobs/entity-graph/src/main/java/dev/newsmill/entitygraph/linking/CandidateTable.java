package dev.newsmill.entitygraph.linking;

import static java.util.Objects.requireNonNull;

import dev.newsmill.entitygraph.index.Index;
import dev.newsmill.entitygraph.index.Keys;
import dev.newsmill.entitygraph.index.Name;
import dev.newsmill.entitygraph.index.Page;
import dev.newsmill.entitygraph.linking.LinkCandidate.MatchKind;
import dev.newsmill.entitygraph.names.GivenNames;
import dev.newsmill.entitygraph.names.ShortForms;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.StringUtils;

/**
 * Candidate generation: the pages that each name of a batch may mean, from a few passes over the
 * index.
 */
final class CandidateTable {
  /** Up to this length, "AID" and "Aid" are different names. */
  private static final int SHORT_ACRONYM = 3;

  private final Map<String, Map<Long, MatchKind>> matches = new HashMap<>();
  private final Map<String, List<LinkCandidate>> byName = new HashMap<>();
  private final Map<String, List<Name>> dictionary;
  private final Map<Long, Page> pages;

  /** {@code searched} has the articles that a search gave for names that the index lacks. */
  CandidateTable(Set<String> names, Map<String, List<Found>> searched, Index index)
      throws IOException {
    Set<String> keys = new HashSet<>();
    for (String name : names) {
      keys.add(Keys.of(name));
      keys.add(Keys.of(firstWord(name)));
      keys.addAll(otherSpellings(name));
    }
    dictionary = index.names(keys);
    for (String name : names) {
      matches.put(name, new HashMap<>());
      entries(Keys.of(name))
          .forEach(entry -> match(name, entry).ifPresent(match -> add(name, entry.id(), match)));
      if (matchesOf(name).isEmpty()) {
        addOtherSpelling(name);
      }
      searched
          .getOrDefault(name, List.of())
          .forEach(
              found -> add(name, found.id(), found.whole() ? MatchKind.CLOSE : MatchKind.SEARCHED));
    }
    pages =
        index.pages(
            Stream.concat(
                    matches.values().stream().flatMap(ids -> ids.keySet().stream()),
                    names.stream().flatMap(this::idsOfFirstWord))
                .mapToLong(id -> id)
                .toArray());
    addListed(index);
    names.forEach(name -> byName.put(name, gather(name)));
  }

  /** Never a disambiguation page, and initials only for lack of anything better. */
  List<LinkCandidate> of(String name) {
    return requireNonNull(byName.get(name));
  }

  /** The candidates of all the names. */
  long[] ids() {
    return byName.values().stream()
        .flatMap(List::stream)
        .mapToLong(candidate -> candidate.page().id())
        .toArray();
  }

  boolean opensWithGivenName(String name) {
    return GivenNames.include(firstWord(name), entries(Keys.of(firstWord(name))).stream());
  }

  /** Google, for "Google China". */
  Stream<Page> pagesOfFirstWord(String name) {
    return idsOfFirstWord(name).map(this::page).filter(page -> !page.disambiguation());
  }

  // An initial is no word, though "J" has a page.
  private Stream<Long> idsOfFirstWord(String name) {
    return entries(Keys.of(firstWord(name))).stream()
        .filter(entry -> entry.isWhole() && !isAcronym(firstWord(name)))
        .map(Name::id);
  }

  private static String firstWord(String name) {
    return StringUtils.substringBefore(name, ' ');
  }

  private List<LinkCandidate> gather(String name) {
    List<LinkCandidate> all = new ArrayList<>();
    matchesOf(name).forEach((id, match) -> all.add(new LinkCandidate(page(id), match)));
    all.removeIf(candidate -> candidate.page().disambiguation());
    if (all.stream().anyMatch(LinkCandidate::isWhole)) {
      all.removeIf(candidate -> candidate.match() == MatchKind.INITIALS);
    }
    return all;
  }

  private static List<String> otherSpellings(String name) {
    String bare = Keys.of(ShortForms.withoutCompanySuffix(name));
    return bare.equals(Keys.of(name))
        ? List.of("the " + bare)
        : List.of(bare + " company", bare + " corporation", bare + " inc", bare);
  }

  private void addOtherSpelling(String name) {
    otherSpellings(name).stream()
        .filter(dictionary::containsKey)
        .limit(1)
        .flatMap(key -> entries(key).stream())
        .filter(entry -> entry.kind() != Name.Kind.INITIALS)
        .forEach(
            entry ->
                add(name, entry.id(), entry.isWhole() ? MatchKind.CLOSE : MatchKind.QUALIFIED));
  }

  private List<Name> entries(String key) {
    return dictionary.getOrDefault(key, List.of());
  }

  // Where a name has a usual meaning, the qualified titles are rivals enough.
  private void addListed(Index index) throws IOException {
    Map<Long, List<String>> namesByList = new HashMap<>();
    matches.forEach(
        (name, found) -> {
          if (gather(name).stream().noneMatch(LinkCandidate::isWhole)) {
            found.keySet().stream()
                .filter(id -> page(id).disambiguation())
                .forEach(id -> namesByList.computeIfAbsent(id, key -> new ArrayList<>()).add(name));
          }
        });
    Map<Long, long[]> lists = new HashMap<>();
    index.links(namesByList.keySet().stream().mapToLong(id -> id).toArray(), lists::put);
    pages.putAll(index.pages(lists.values().stream().flatMapToLong(Arrays::stream).toArray()));
    lists.forEach(
        (list, listed) -> {
          for (String name : requireNonNull(namesByList.get(list))) {
            String words = " " + Keys.of(name) + " ";
            for (long id : listed) {
              String title = Keys.withoutQualifier(page(id).title());
              if ((" " + Keys.of(title) + " ").contains(words)
                  || Keys.initials(title).equals(name)) {
                add(name, id, MatchKind.LISTED);
              }
            }
          }
        });
  }

  private static Optional<MatchKind> match(String name, Name entry) {
    if (entry.kind() == Name.Kind.INITIALS) {
      return Optional.of(MatchKind.INITIALS).filter(match -> isAcronym(name));
    }
    String written = entry.isWhole() ? entry.text() : Keys.withoutQualifier(entry.text());
    if (Keys.of(name).length() <= SHORT_ACRONYM && isAcronym(name) != isAcronym(written)) {
      return Optional.empty();
    }
    return Optional.of(
        !entry.isWhole()
            ? MatchKind.QUALIFIED
            : written.equals(name) ? MatchKind.EXACT : MatchKind.CLOSE);
  }

  private static boolean isAcronym(String name) {
    return name.chars().noneMatch(Character::isLowerCase);
  }

  private void add(String name, long id, MatchKind match) {
    matchesOf(name).merge(id, match, ObjectUtils::min);
  }

  private Map<Long, MatchKind> matchesOf(String name) {
    return requireNonNull(matches.get(name));
  }

  private Page page(long id) {
    return requireNonNull(
        pages.get(id), "An article that the index names is missing from its pages.");
  }
}
