package dev.newsmill.extract;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Finds the headline on the page by the titles in its metadata, and the title by the headline. */
final class Titles {
  private static final int MAX_LENGTH = 400;
  private static final int MAX_CANDIDATES = 8;

  /** A heading that is less of a declared title than this names only a section or the site. */
  private static final double HEADLINE_SHARE = 0.4;

  private static final Pattern SEPARATOR = Pattern.compile(" (?:[-–—·•»«/]|::|>>) | ?[|｜] ?|_");
  private static final Pattern HOST = Pattern.compile("^\\w+://(?:www\\.)?([^/:?#]{1,253})");

  private final Set<String> siteNames;
  private final List<String> declared;
  private final List<String> folded;
  private final @Nullable Paragraph headline;

  Titles(Metadata metadata, Outline outline) {
    siteNames = siteNames(metadata);
    declared =
        Stream.of(
                metadata.meta("og:title"),
                metadata.linkedOrMeta("headline", "twitter:title", "dc.title", "title"),
                Stream.of(metadata.documentTitle()))
            .flatMap(titles -> titles)
            .filter(title -> !title.isEmpty())
            .limit(MAX_CANDIDATES)
            .map(title -> withoutSiteName(StringUtils.left(title, MAX_LENGTH)))
            .sorted(Comparator.comparing(this::isSiteName))
            .toList();
    folded = declared.stream().map(Texts::fold).toList();
    headline = findHeadline(outline);
  }

  /** The paragraph that heads the article on the page. */
  @Nullable Paragraph headline() {
    return headline;
  }

  @Nullable String title() {
    if (headline != null && (declared.isEmpty() || isDeclared(headline))) {
      return headline.text().replace('\n', ' ');
    }
    return declared.isEmpty() ? null : declared.get(0);
  }

  private @Nullable Paragraph findHeadline(Outline outline) {
    Paragraph best = null;
    int bestRank = 0;
    for (Paragraph paragraph : outline.paragraphs()) {
      int rank = paragraph.text().length() <= MAX_LENGTH ? rank(paragraph) : 0;
      if (rank > bestRank) {
        best = paragraph;
        bestRank = rank;
      }
    }
    return best;
  }

  /** Agreement with the metadata and being a heading both count, and count most together. */
  private int rank(Paragraph paragraph) {
    boolean topLevel = paragraph.block().is("h1");
    boolean linked = paragraph.linkLength() > 0;
    if ((linked && !paragraph.isHeading()) || isSiteName(paragraph.text())) {
      return 0;
    }
    if (isDeclared(paragraph)) {
      return topLevel ? 4 : paragraph.isHeading() ? 3 : 2;
    }
    return topLevel && !linked ? 1 : 0;
  }

  private boolean isDeclared(Paragraph paragraph) {
    String text = Texts.fold(paragraph.text());
    for (String title : folded) {
      if (text.length() > HEADLINE_SHARE * title.length()
          && (title.startsWith(text) || title.endsWith(text))) {
        return true;
      }
    }
    return false;
  }

  /** Drops the site's name from either end, and whatever a bar sets apart from the longest part. */
  private String withoutSiteName(String title) {
    List<MatchResult> separators = SEPARATOR.matcher(title).results().toList();
    int start = 0;
    int end = title.length();
    if (!separators.isEmpty() && isSiteName(title.substring(0, separators.get(0).start()))) {
      start = separators.get(0).end();
    }
    for (MatchResult separator : separators) {
      if (separator.start() > start && isSiteName(title.substring(separator.end()))) {
        end = separator.start();
        break;
      }
    }
    return Stream.of(StringUtils.split(title.substring(start, end), "|｜"))
        .map(String::strip)
        .filter(part -> !part.isEmpty() && !isSiteName(part))
        .max(Comparator.comparingInt(String::length))
        .orElse(title);
  }

  private boolean isSiteName(String text) {
    return siteNames.contains(Texts.fold(text));
  }

  private static Set<String> siteNames(Metadata metadata) {
    List<String> names = new ArrayList<>();
    metadata.linkedOrMeta("publisher", "og:site_name", "application-name").forEach(names::add);
    Matcher host = HOST.matcher(metadata.url());
    if (host.find()) {
      names.add(host.group(1));
      for (String label :
          StringUtils.split(StringUtils.substringBeforeLast(host.group(1), "."), '.')) {
        names.add(label);
        names.add("the" + label);
      }
    }
    return names.stream().map(Texts::fold).collect(Collectors.toUnmodifiableSet());
  }
}
