package dev.newsmill.extract;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Cuts bylines down to the names in them, without dates, job titles and the site's name. */
final class AuthorNames {
  private static final int MAX_BYLINE_LENGTH = 300;
  private static final int MAX_NAME_WORDS = 6;
  private static final int MAX_ORGANISATION_WORDS = 12;

  /** After one of these a byline goes on to the date or the publisher. */
  private static final Pattern TAIL =
      Pattern.compile(
          "(?: [-–—/@»]| ?[|•·(]| (?:on|am|le|el|op)(?= \\S+ \\d| \\d|$)|,? \\d|,? (?:%s|%s)|[,;.] %s).*"
              .formatted(
                  CreditWords.PUBLISHED.regex,
                  CreditWords.UPDATED.regex,
                  CreditWords.PICTURE.regex));

  /** Addresses, handles and dates, which sites put where a name belongs. */
  private static final Pattern NOT_A_NAME =
      Pattern.compile("[/@:：©]|www\\.|\\[at]|\\d\\d|^\\P{L}*$");

  private static final Pattern CONJUNCTION =
      Pattern.compile("(?i)(?:,|&|and|und|et|y|e|i|en|och|og|és|и)");

  /** Only between two full names, since Ortega y Gasset is one. */
  private static final Pattern SHORT_AND =
      Pattern.compile(
          "( \\p{Lu}\\p{L}++) (?:y|e|i|a|en|och|og|ja|ve|dan|oraz|și|και) (?=\\p{Lu}\\p{L}++ \\p{Lu})");

  private final SiteNames site;
  private final List<String> organisations;

  /** Most pages declare the same byline several times. */
  private final Map<List<String>, List<String>> byBylines = new HashMap<>();

  /** The names of {@code organisations} stay whole. */
  AuthorNames(SiteNames site, List<String> organisations) {
    this.site = site;
    this.organisations = organisations;
  }

  /** The names in texts that the page gives as its authors, each once. */
  List<String> of(List<String> bylines) {
    return bylines.isEmpty() ? bylines : byBylines.computeIfAbsent(bylines, this::read);
  }

  private List<String> read(List<String> bylines) {
    Set<String> seen = new HashSet<>();
    List<String> names =
        bylines.stream()
            .filter(byline -> byline.length() <= MAX_BYLINE_LENGTH && !byline.startsWith("http"))
            .map(byline -> VisibleBylines.withoutLeadIn(TextUtils.tidy(byline)))
            .map(BylineDates::withoutWords)
            .map(byline -> TAIL.matcher(byline).replaceFirst(""))
            .map(byline -> byline.contains(".") ? byline : byline.replace("/", ", "))
            .flatMap(this::split)
            .filter(name -> isName(name) && seen.add(TextUtils.fold(name)))
            .toList();
    List<String> specific = names.stream().filter(name -> !isGeneric(name)).toList();
    return specific.stream().anyMatch(name -> name.contains(" ")) ? specific : names;
  }

  /**
   * The names at the start of a text that may be no byline at all, so they must look like names.
   *
   * @param pieces has a line break wherever an element starts
   */
  List<String> ofUnmarked(String pieces) {
    StringBuilder byline = new StringBuilder();
    for (String piece : StringUtils.split(pieces, '\n')) {
      String last = StringUtils.substringAfterLast(" " + byline.toString().strip(), ' ');
      boolean joined =
          last.isEmpty()
              || last.endsWith(",")
              || CONJUNCTION.matcher(last).matches()
              || !byline.toString().strip().contains(" ");
      if (!joined) {
        break;
      }
      byline.append(piece).append(' ');
    }
    List<String> names = of(List.of(byline.toString()));
    return names.stream()
        .map(AuthorNames::beforePreposition)
        .takeWhile(AuthorNames::isCapitalised)
        .toList();
  }

  /** Whether there are names that say more than the site's own. */
  boolean areSpecific(List<String> names) {
    return !names.stream().allMatch(this::isGeneric);
  }

  /** Whether the name is the site's, or only a role such as "Staff Writer". */
  private boolean isGeneric(String name) {
    return site.include(name) || CreditWords.JOB.occursIn(name);
  }

  private Stream<String> split(String byline) {
    List<String> parts = Bylines.names(SHORT_AND.matcher(byline).replaceAll("$1, "));
    if (parts.size() > 1 && isOrganisation(byline, parts)) {
      return Stream.of(byline);
    }
    List<String> names = new ArrayList<>();
    boolean afterTitle = false;
    for (int i = 0; i < parts.size(); i++) {
      String name = withoutJobTitle(parts.get(i));
      boolean titleGoesOn =
          !name.contains(" ")
              && (afterTitle
                  || (i + 1 < parts.size() && CreditWords.JOB.occursIn(parts.get(i + 1))));
      boolean employer = afterTitle && CreditWords.ORGANISATION.occursIn(name);
      afterTitle =
          CreditWords.JOB.occursIn(name)
              || (site.include(name) && byline.contains(","))
              || (afterTitle && (titleGoesOn || employer));
      if (i == 0 || !(afterTitle || titleGoesOn || CreditWords.PICTURE.occursIn(name))) {
        names.add(name);
      }
    }
    return names.stream()
        .filter(
            name ->
                wordCount(name) <= MAX_NAME_WORDS
                    || (wordCount(name) <= MAX_ORGANISATION_WORDS
                        && isOrganisation(name, List.of(name))));
  }

  /** "Centers for Disease Control and Prevention", but not "Ann Lee and the Press Association". */
  private boolean isOrganisation(String byline, List<String> parts) {
    if (wordCount(byline) > MAX_ORGANISATION_WORDS) {
      return false;
    }
    String first = parts.get(0);
    boolean persons = parts.stream().allMatch(part -> wordCount(part) == 2);
    return site.include(byline)
        || (organisations.contains(byline) && !persons && !byline.contains(","))
        || (CreditWords.ORGANISATION.occursIn(first)
            && (CreditWords.PARTICLE.occursIn(first)
                || CreditWords.ORGANISATION.occursIn(parts.get(parts.size() - 1))))
        || (CreditWords.ORGANISATION.occursIn(byline) && !first.contains(" "));
  }

  /** Takes "Political Editor" off either end of a full name. */
  private static String withoutJobTitle(String text) {
    int end = CreditWords.JOB.lastEndIn(text);
    if (end == 0) {
      return text;
    }
    String after = text.substring(end).strip();
    if (wordCount(after) >= 2
        && isCapitalised(after)
        && !CreditWords.PARTICLE.include(after.split(" ", 2)[0])) {
      return after;
    }
    String before = text.substring(0, CreditWords.JOB.firstStartIn(text));
    before = before.substring(0, CreditWords.JOB_FIELD.firstStartIn(before)).strip();
    return wordCount(before) >= 2 || text.endsWith(" 기자") ? before : text;
  }

  private static String beforePreposition(String text) {
    List<String> words = List.of(StringUtils.split(text));
    for (int i = 1; i < words.size(); i++) {
      if (StringUtils.isAllLowerCase(words.get(i))
          && CreditWords.AFTER_NAME.include(words.get(i))
          && !CreditWords.ORGANISATION.occursIn(text)
          && (i > 1 || i + 1 == words.size() || !CreditWords.PARTICLE.include(words.get(i)))) {
        return String.join(" ", words.subList(0, i));
      }
    }
    return text;
  }

  private static boolean isCapitalised(String name) {
    String[] words = StringUtils.split(name);
    return words.length == 1
        || CreditWords.ORGANISATION.occursIn(name)
        || Stream.of(words)
            .allMatch(
                word ->
                    !Character.isLowerCase(word.charAt(0)) || CreditWords.PARTICLE.include(word));
  }

  private static boolean isName(String text) {
    return !NOT_A_NAME.matcher(text).find()
        && !CreditWords.NO_NAME.include(text)
        && !CreditWords.BUTTON.occursIn(text)
        && !CreditWords.BY.include(text)
        && !CreditWords.AFTER_NAME.include(text)
        && CreditWords.PUBLISHED.firstStartIn(text) > 0
        && CreditWords.UPDATED.firstStartIn(text) > 0;
  }

  private static int wordCount(String text) {
    return StringUtils.split(text).length;
  }
}
