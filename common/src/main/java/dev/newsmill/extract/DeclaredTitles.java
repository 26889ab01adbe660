package dev.newsmill.extract;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.StringUtils;

/** The titles in a page's metadata, without the names of the site and its sections. */
final class DeclaredTitles {
  static final int MAX_LENGTH = 400;

  private static final int MAX_TITLES = 8;
  private static final int MAX_ANCESTORS = 8;

  /** How the page shows a text, from the least like a headline to the most. */
  private enum Prominence {
    NOT,
    IN_BANNER,
    IN_HEADING,
    IN_H1
  }

  private final Metadata metadata;
  private final SiteNames site;
  private final boolean hasHeadline;
  private final Map<String, Prominence> headings = new HashMap<>();

  /** Most pages declare the same title several times. */
  private final Map<String, Optional<String>> cleaned = new HashMap<>();

  DeclaredTitles(Metadata metadata, SiteNames site, Outline outline) {
    this.metadata = metadata;
    this.site = site;
    for (Paragraph line : outline.paragraphs()) {
      if (line.isHeading() && line.text().length() <= MAX_LENGTH) {
        headings.merge(TextUtils.fold(line.text()), shown(line), ObjectUtils::max);
      }
    }
    hasHeadline = headings.containsValue(Prominence.IN_H1);
  }

  /** The likeliest first. */
  List<String> all() {
    return cleaned(
            Stream.of(
                    metadata.meta("og:title"),
                    metadata.linkedOrMeta("headline", "twitter:title", "dc.title", "title"),
                    Stream.of(metadata.documentTitle()))
                .flatMap(titles -> titles))
        .distinct()
        .toList();
  }

  Optional<String> openGraph() {
    return cleaned(metadata.meta("og:title")).findFirst();
  }

  Optional<String> linkedData() {
    return cleaned(metadata.linkedData().values("headline")).findFirst();
  }

  /** Whether all that is declared may be the site's name, or the slogan that follows it. */
  boolean mayOnlyNameTheSite() {
    String[] parts = SiteNames.SEPARATOR.split(metadata.documentTitle(), 2);
    String slogan =
        parts.length == 2 && site.include(parts[0]) && openGraph().isEmpty() ? parts[1] : "";
    return all().stream().allMatch(title -> title.equals(slogan) || SiteNames.isPublication(title));
  }

  private Stream<String> cleaned(Stream<String> titles) {
    return titles
        .filter(title -> !title.isEmpty())
        .limit(MAX_TITLES)
        .flatMap(
            title ->
                cleaned.computeIfAbsent(StringUtils.left(title, MAX_LENGTH), this::clean).stream());
  }

  private Optional<String> clean(String declared) {
    return Optional.of(declared)
        .filter(title -> !site.include(title))
        .map(title -> mainPart(withoutSiteName(title)))
        .filter(title -> !site.include(title))
        .filter(
            title ->
                !hasHeadline
                    || shown(title) == Prominence.IN_H1
                    || !SiteNames.isPublication(title));
  }

  /** Drops the site's name from the start, or from where it stands to the end. */
  private String withoutSiteName(String title) {
    List<MatchResult> separators = SiteNames.SEPARATOR.matcher(title).results().toList();
    if (separators.isEmpty()) {
      return title;
    }
    int start =
        site.include(title.substring(0, separators.get(0).start())) ? separators.get(0).end() : 0;
    for (int i = 0; i < separators.size(); i++) {
      MatchResult separator = separators.get(i);
      String rest = title.substring(separator.end());
      boolean namesSite =
          i + 1 < separators.size()
              ? site.include(rest)
                  || site.include(title.substring(separator.end(), separators.get(i + 1).start()))
              : site.include(rest) || (start == 0 && looksLikeSiteName(rest));
      if (separator.start() > start && namesSite) {
        return title.substring(start, separator.start());
      }
    }
    return title.substring(start);
  }

  private boolean looksLikeSiteName(String lastPart) {
    return shown(lastPart) == Prominence.IN_BANNER || site.resemble(lastPart);
  }

  /** The part that the page shows as its headline, or else the likeliest of those between bars. */
  private String mainPart(String title) {
    if (shown(title) != Prominence.NOT) {
      return title;
    }
    return SiteNames.SEPARATOR
        .splitAsStream(title)
        .filter(
            part ->
                shown(part) == Prominence.IN_H1
                    || (shown(part) != Prominence.NOT && part.contains(" ")))
        .max(
            Comparator.comparing((String part) -> shown(part) != Prominence.IN_BANNER)
                .thenComparing(part -> part.contains(" "))
                .thenComparing(this::shown))
        .or(
            () ->
                Stream.of(StringUtils.split(title, "|｜"))
                    .map(String::strip)
                    .max(
                        Comparator.comparing(
                                (String part) ->
                                    part.contains(" ") && !SiteNames.isProperName(part))
                            .thenComparing(String::length)))
        .orElse(title);
  }

  private Prominence shown(String text) {
    return headings.getOrDefault(TextUtils.fold(text), Prominence.NOT);
  }

  private static Prominence shown(Paragraph heading) {
    boolean inBanner = false;
    for (Box box : heading.box().selfAndAncestors(MAX_ANCESTORS).toList()) {
      if (box.is("article") || box.is("main")) {
        inBanner = false;
        break;
      }
      inBanner |= box.is("header") || box.element.id().equals("header");
    }
    return inBanner
        ? Prominence.IN_BANNER
        : heading.block().is("h1") ? Prominence.IN_H1 : Prominence.IN_HEADING;
  }
}
