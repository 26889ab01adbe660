package dev.newsmill.extract;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Finds the headline on the page by the titles in its metadata, and the title by the headline. */
final class TitleFinder {
  /** A heading that is less of a declared title than this names only a section or the site. */
  private static final double HEADLINE_SHARE = 0.4;

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}]{3,}");
  private static final Set<String> KICKER_NAMES =
      TextUtils.wordSet(
          "kicker overline topline eyebrow dachzeile subtitle subline subheadline date");

  private static final Set<String> BREADCRUMB_NAMES = TextUtils.wordSet("breadcrumb breadcrumbs");
  private static final int MENU_DEPTH = 5;

  /** How much more punctuation a headline may have than a declared title. */
  private static final int MAX_PADDING = 10;

  private final SiteNames site;

  private final DeclaredTitles titles;
  private final List<String> declared;
  private final List<String> folded;
  private final int longest;
  private final Set<String> words;
  private final @Nullable Paragraph headline;
  private final @Nullable String title;

  TitleFinder(Metadata metadata, Outline outline) {
    site = metadata.siteNames();

    titles = new DeclaredTitles(metadata, site, outline);
    declared = titles.all();
    folded = declared.stream().map(TextUtils::fold).distinct().toList();
    longest = declared.stream().mapToInt(String::length).max().orElse(0);
    words = words(String.join(" ", declared));
    Paragraph found = findHeadline(outline);
    Optional<UndeclaredHeadline> undeclared =
        found == null && titles.mayOnlyNameTheSite()
            ? UndeclaredHeadline.find(outline, site)
            : Optional.empty();
    headline = undeclared.flatMap(UndeclaredHeadline::wholeParagraph).orElse(found);
    Optional<String> news =
        metadata.linkedData().isNews() ? confirmedNewsTitle() : Optional.empty();
    title =
        news.or(() -> undeclared.map(UndeclaredHeadline::text))
            .or(this::shownTitle)
            .or(() -> declared.stream().findFirst())
            .orElse(null);
  }

  /** The paragraph that heads the article on the page. */
  @Nullable Paragraph headline() {
    return headline;
  }

  @Nullable String title() {
    return title;
  }

  private Optional<String> shownTitle() {
    return Optional.ofNullable(headline)
        .filter(line -> declared.isEmpty() || isDeclared(line) || isReworded(line))
        .map(this::withoutKicker);
  }

  /**
   * The title that a newsroom gives a story for sharing, if its JSON-LD or the page bears it out.
   */
  private Optional<String> confirmedNewsTitle() {
    String shown = headline == null ? "" : TextUtils.fold(headline.text());
    String linked = titles.linkedData().map(TextUtils::fold).orElse(null);
    return titles
        .openGraph()
        .filter(
            title -> TextUtils.fold(title).equals(linked) || shown.endsWith(TextUtils.fold(title)));
  }

  /** A heading may hold a kicker, a subtitle or a date in an element of its own. */
  private String withoutKicker(Paragraph line) {
    String whole = line.text().replace('\n', ' ');
    if (line.box().paragraphCount() > 1) {
      return whole;
    }
    List<Node> pieces = line.box().element.childNodes();
    String main =
        pieces.stream()
            .filter(piece -> !isKicker(piece))
            .map(TitleFinder::text)
            .max(Comparator.comparingInt(String::length))
            .orElse("");
    boolean isAllButKickers =
        pieces.stream().filter(piece -> !isKicker(piece) && !text(piece).isEmpty()).count() == 1
            && pieces.stream().anyMatch(TitleFinder::isKicker);
    if (TextUtils.fold(main).equals(TextUtils.fold(whole))) {
      return whole;
    }
    if (isAllButKickers || folded.contains(TextUtils.fold(main))) {
      return main;
    }
    // Only a style sheet separates the pieces, where a declared title has a colon.
    return declared.stream()
        .filter(title -> TextUtils.fold(title).equals(TextUtils.fold(whole)))
        .findFirst()
        .orElse(whole);
  }

  private static boolean isKicker(Node piece) {
    return piece instanceof Element element
        && (element.nameIs("small") || Attributes.isNamed(element, KICKER_NAMES));
  }

  private static String text(Node piece) {
    return TextUtils.tidy(
        piece instanceof Element element
            ? element.text()
            : piece instanceof TextNode run ? run.text() : "");
  }

  private @Nullable Paragraph findHeadline(Outline outline) {
    Paragraph best = null;
    int bestRank = 0;
    for (Paragraph paragraph : outline.paragraphs()) {
      int rank = paragraph.text().length() <= DeclaredTitles.MAX_LENGTH ? rank(paragraph) : 0;
      if (rank > bestRank && !site.include(paragraph.text())) {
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
    if (linked && !paragraph.isHeading()) {
      return 0;
    }
    if (isDeclared(paragraph)) {
      if (isInMenu(paragraph)) {
        return 1;
      }
      int whole = !linked && folded.contains(TextUtils.fold(paragraph.text())) ? 1 : 0;
      return topLevel ? 6 + whole : paragraph.isHeading() ? 3 + whole : 2;
    }
    boolean mayHead =
        topLevel
            || (declared.isEmpty()
                && paragraph.block().is("h2")
                && paragraph.box().selfAndAncestors().anyMatch(box -> box.is("article")));
    return isReworded(paragraph) ? 5 : mayHead && !linked ? 1 : 0;
  }

  private static boolean isInMenu(Paragraph paragraph) {
    return paragraph
        .box()
        .selfAndAncestors(MENU_DEPTH)
        .anyMatch(box -> box.is("nav") || Attributes.isNamed(box.element, BREADCRUMB_NAMES));
  }

  private boolean isDeclared(Paragraph paragraph) {
    if (paragraph.text().length() > MAX_PADDING + longest) {
      return false;
    }
    String text = TextUtils.fold(paragraph.text());
    for (String title : folded) {
      if (text.length() > HEADLINE_SHARE * title.length()
          && (title.startsWith(text) || title.endsWith(text))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether it is an h1 with half its words from the declared titles, written for search engines.
   */
  private boolean isReworded(Paragraph paragraph) {
    if (!paragraph.block().is("h1")) {
      return false;
    }
    Set<String> own = words(paragraph.text());
    long shared = own.stream().filter(words::contains).count();
    return shared >= 2 && 2 * shared >= own.size();
  }

  private static Set<String> words(String text) {
    return WORD.matcher(text.toLowerCase(Locale.ROOT))
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toSet());
  }
}
