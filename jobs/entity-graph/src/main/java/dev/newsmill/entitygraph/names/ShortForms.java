package dev.newsmill.entitygraph.names;

import dev.newsmill.entitygraph.index.Keys;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;

/** Finds the full name that a short one stands for: "Hoffa" after "Jimmy Hoffa", or "IMF". */
public final class ShortForms {
  private static final int MOST_PERSON_WORDS = 4;

  /** {@code sure} if it holds even where the wiki has a page of the short name. */
  private record Full(String name, boolean sure) {}

  private final Map<String, Full> latest = new HashMap<>();

  private ShortForms() {}

  /**
   * The full form of each name, in order; a name that has none stands for itself.
   *
   * @param hasOwnPage "Mexico" has, and so is no short form of "Mexico City"
   */
  public static List<String> expand(List<String> names, Predicate<String> hasOwnPage) {
    ShortForms anywhere = new ShortForms();
    names.forEach(anywhere::note);
    ShortForms earlier = new ShortForms();
    List<String> expanded = new ArrayList<>();
    for (String name : names) {
      Full before = earlier.latest.get(Keys.of(name));
      Full full = before != null ? before : anywhere.latest.get(Keys.of(name));
      boolean stands =
          full != null && ((before != null && before.sure()) || !hasOwnPage.test(name));
      String meant = full != null && stands ? full.name() : name;
      expanded.add(meant);
      earlier.note(meant);
    }
    return expanded;
  }

  /** "Ford Motor" for "Ford Motor Co.". */
  public static String withoutCompanySuffix(String name) {
    List<String> words = new ArrayList<>(List.of(StringUtils.split(name, " ,")));
    int all = words.size();
    while (words.size() > 1
        && (Words.COMPANY.has(Keys.of(words.get(words.size() - 1)))
            || Keys.of(words.get(words.size() - 1)).equals("and"))) {
      words.remove(words.size() - 1);
    }
    return words.size() == all ? name : String.join(" ", words);
  }

  private void note(String name) {
    String bare = withoutCompanySuffix(name);
    boolean company = !bare.equals(name);
    List<String> words = new ArrayList<>(List.of(StringUtils.split(bare)));
    if (words.size() > 2 && Words.GENERATION.has(Keys.of(words.get(words.size() - 1)))) {
      words.remove(words.size() - 1);
    }
    boolean person = !company && isPerson(words);
    for (int cut = 1; cut < words.size(); cut++) {
      putPart(words.subList(0, cut), name, company, false);
      putPart(words.subList(cut, words.size()), name, company, person);
    }
    if (company) {
      put(bare, name, true);
    }
    String initials = Keys.initials(bare);
    if (!initials.isEmpty()) {
      put(initials, name, !person && initials.length() > 2);
    }
  }

  // "UK" is a name of its own, and no short form of "UK Government".
  private void putPart(List<String> part, String name, boolean company, boolean sure) {
    String shortForm = String.join(" ", part);
    if (company || shortForm.chars().anyMatch(Character::isLowerCase)) {
      put(shortForm, name, sure);
    }
  }

  // A surname stays the person's, though a "Hoffa Foundation" comes later.
  private void put(String shortForm, String name, boolean sure) {
    latest.merge(
        Keys.of(shortForm),
        new Full(name, sure),
        (old, next) -> old.sure() && !next.sure() ? old : next);
  }

  // An ordinary first word tells "Air Canada" from "Michael Jordan".
  private static boolean isPerson(List<String> words) {
    return words.size() <= MOST_PERSON_WORDS
        && !Tagger.isOrdinary(Keys.of(words.get(0)))
        && words.stream()
            .allMatch(
                word -> {
                  String key = Keys.of(word);
                  return Character.isUpperCase(word.charAt(0))
                      ? !word.endsWith(",")
                          && !Words.BODY.has(key)
                          && !Words.PLACE.has(key)
                          && (key.length() < 3 || !StringUtils.isAllUpperCase(word))
                      : Words.PARTICLE.has(StringUtils.substringBefore(key, ' '));
                });
  }
}
