package dev.newsmill.entitygraph.names;

import dev.newsmill.entitygraph.index.Keys;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * Coreference of names: finds the full name that a short one stands for, as for "Hoffa" after
 * "Jimmy Hoffa", or "IMF".
 */
public final class ShortForms {
  private static final int MAX_PERSON_WORDS = 4;

  /** What stands between a name and the acronym that the text gives it. */
  private static final Pattern DEFINES =
      Pattern.compile("(\\s*[(\\[]|, or |,? known as )(the )?[\"“'‘]?");

  /** What the wiki says about the names of the text. */
  public interface Wiki {
    /** "Mexico" has, and so is no short form of "Mexico City". */
    boolean hasOwnPage(String name);

    /** Whether there are pages such as "Washington (state)". */
    boolean hasNamesakes(String name);

    boolean opensWithGivenName(String name);

    /** "Bayern Munich" is named after Munich, but "Michael Jordan" not after Jordan. */
    boolean isNamedAfter(String full, String part);

    /** "Japan" is far better known than "Japan Inc.", but "Apple" is not than "Apple Inc.". */
    boolean overshadows(String part, String full);
  }

  /** How a short form comes from its full name. */
  private enum Derivation {
    DEFINED,
    SURNAME,
    WITHOUT_SUFFIX,
    INITIALS,
    START_OF_COMPANY,
    OTHER_PART;

    /** Whether it may hold even where the wiki has a page of the short name. */
    boolean isStrong() {
      return this == DEFINED || this == SURNAME || this == WITHOUT_SUFFIX;
    }
  }

  private record FullName(String name, Derivation derivation) {
    boolean outweighsPageOf(String part, Wiki wiki) {
      return switch (derivation) {
        case DEFINED -> true;
        case SURNAME -> !wiki.isNamedAfter(name, part);
        case WITHOUT_SUFFIX -> !wiki.overshadows(part, name);
        default -> false;
      };
    }

    boolean hasNoRivalFor(String part, Wiki wiki) {
      return !wiki.hasOwnPage(part)
          && (derivation != Derivation.OTHER_PART
              || !wiki.hasNamesakes(part)
              || wiki.opensWithGivenName(name));
    }
  }

  private final Map<String, FullName> latest = new HashMap<>();

  private ShortForms() {}

  /** The full form of each name in a text, in order; a name that has none stands for itself. */
  public static List<String> expand(String text, List<Span> spans, Wiki wiki) {
    ShortForms anywhere = new ShortForms();
    spans.forEach(span -> anywhere.note(span.name()));
    ShortForms earlier = new ShortForms();
    List<String> expanded = new ArrayList<>();
    for (int i = 0; i < spans.size(); i++) {
      String name = spans.get(i).name();
      if (i > 0 && defines(text, spans.get(i - 1), spans.get(i))) {
        earlier.put(name, expanded.get(i - 1), Derivation.DEFINED);
      }
      FullName before = earlier.latest.get(Keys.of(name));
      FullName full = before != null ? before : anywhere.latest.get(Keys.of(name));
      boolean stands =
          (before != null && before.outweighsPageOf(name, wiki))
              || (full != null && full.hasNoRivalFor(name, wiki));
      String meant = full != null && stands ? full.name() : name;
      expanded.add(meant);
      earlier.note(meant);
    }
    return expanded;
  }

  private static boolean defines(String text, Span full, Span acronym) {
    return DEFINES.matcher(text).region(full.end(), acronym.start()).matches()
        && Keys.initials(withoutCompanySuffix(full.name()))
            .equals(StringUtils.remove(acronym.name(), '.'));
  }

  /** "Ford Motor" for "Ford Motor Co.". */
  public static String withoutCompanySuffix(String name) {
    List<String> words = new ArrayList<>(List.of(StringUtils.split(name, " ,")));
    int all = words.size();
    while (words.size() > 1
        && (NameWordList.COMPANY.has(Keys.of(words.get(words.size() - 1)))
            || Keys.of(words.get(words.size() - 1)).equals("and"))) {
      words.remove(words.size() - 1);
    }
    return words.size() == all ? name : String.join(" ", words);
  }

  private void note(String name) {
    String bare = withoutCompanySuffix(name);
    boolean company = !bare.equals(name);
    List<String> words = new ArrayList<>(List.of(StringUtils.split(bare)));
    if (words.size() > 2 && NameWordList.GENERATION.has(Keys.of(words.get(words.size() - 1)))) {
      words.remove(words.size() - 1);
    }
    boolean person = !company && isPerson(words);
    for (int cut = 1; cut < words.size(); cut++) {
      putPart(
          words.subList(0, cut),
          name,
          company,
          company ? Derivation.START_OF_COMPANY : Derivation.OTHER_PART);
      putPart(
          words.subList(cut, words.size()),
          name,
          company,
          person ? Derivation.SURNAME : Derivation.OTHER_PART);
    }
    if (company) {
      put(bare, name, Derivation.WITHOUT_SUFFIX);
    }
    String initials = Keys.initials(bare);
    if (!initials.isEmpty()) {
      put(initials, name, Derivation.INITIALS);
    }
  }

  // "UK" is a name of its own, and no short form of "UK Government".
  private void putPart(List<String> part, String name, boolean company, Derivation derivation) {
    String shortForm = String.join(" ", part);
    if (company || shortForm.chars().anyMatch(Character::isLowerCase)) {
      put(shortForm, name, derivation);
    }
  }

  // A surname stays the person's, though a "Hoffa Foundation" comes later.
  private void put(String shortForm, String name, Derivation derivation) {
    latest.merge(
        Keys.of(shortForm),
        new FullName(name, derivation),
        (old, next) -> old.derivation().isStrong() && !next.derivation().isStrong() ? old : next);
  }

  // An ordinary first word tells "Air Canada" from "Michael Jordan".
  private static boolean isPerson(List<String> words) {
    String first = Keys.of(words.get(0));
    return words.size() <= MAX_PERSON_WORDS
        && (NameWordList.GIVEN.has(first) || !PosTagger.isOrdinary(first))
        && words.stream()
            .allMatch(
                word -> {
                  String key = Keys.of(word);
                  return Character.isUpperCase(word.charAt(0))
                      ? !word.endsWith(",")
                          && !NameWordList.ORGANISATION.has(key)
                          && !NameWordList.PLACE.has(key)
                          && (key.length() < 3 || !StringUtils.isAllUpperCase(word))
                      : NameWordList.PARTICLE.has(StringUtils.substringBefore(key, ' '));
                });
  }
}
