package dev.newsmill.extract;

import dev.newsmill.extract.RepeatedItems.Item;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Scores the features that suggest a listing page. Each adds to the score or subtracts from it, and
 * none decides alone, since every one of them is wrong on some site.
 */
final class ListingEvidence {
  private static final double THRESHOLD = 1;

  // The prose of a line, of a section's description, of a short story and of a long one.
  private static final int LINE_PROSE = 60;
  private static final int DESCRIPTION_PROSE = 300;
  private static final int SHORT_STORY_PROSE = 700;
  private static final int LONG_STORY_PROSE = 1500;

  // The lengths of a section's name and of a story's headline.
  private static final int SECTION_NAME_LENGTH = 18;
  static final int HEADLINE_LENGTH = 25;

  private static final int MIN_TEASERS = 3;
  private static final int MIN_INDEX_LINKS = 8;
  private static final int MARKUP_DEPTH = 8;

  private static final Set<String> LISTING_CLASSES =
      TextUtils.wordSet(
          """
          home blog archive category tag author search search-results paged
          front path-frontpage path-taxonomy home-template tag-template author-template
          """);
  private static final Set<String> STORY_CLASSES =
      TextUtils.wordSet("single single-post post-template");

  private final PageLayout layout;
  private final Metadata metadata;
  private final @Nullable Paragraph headline;
  private final String title;

  /** Teasers, cards and whole posts outside the menus and sidebars. */
  private final List<Item> teasers;

  /** The prose of the main text that is in none of those. */
  private final List<Paragraph> own;

  /** The first of that prose below the headline. */
  private final @Nullable Paragraph opening;

  private final int ownProse;

  ListingEvidence(
      PageLayout layout, Metadata metadata, @Nullable String title, List<Paragraph> text) {
    this.layout = layout;
    this.metadata = metadata;
    this.title = StringUtils.defaultString(title);
    headline = layout.headline();
    teasers = layout.teasers().items().stream().filter(item -> isCentral(item.marker())).toList();
    own =
        text.stream()
            .filter(p -> p.prose() > 0 && !layout.teasers().mayInclude(p))
            .filter(p -> isCentral(p) && p.box().role != Role.HIDDEN)
            .toList();
    opening = own.stream().filter(this::isBelowHeadline).findFirst().orElse(null);
    ownProse = Math.min(Paragraph.proseOf(own), 2 * longestRun());
  }

  /** How much prose the page has of its own. Scraps between linked headlines do not add up. */
  int ownProse() {
    return ownProse;
  }

  boolean hasTeasers() {
    return teasers.size() >= MIN_TEASERS;
  }

  /** Whether a text of the page's own has a byline. */
  boolean isBylined() {
    return opening != null && isOwn(layout.head().byline());
  }

  /** Whether a text follows a headline that is too long for the name of a section or a form. */
  boolean opensAsStory() {
    return headline != null
        && headline.length() >= SECTION_NAME_LENGTH
        && opening != null
        && opening.prose() >= LINE_PROSE / 2
        && !opening.box().isWithin(MARKUP_DEPTH, box -> box.is("form"));
  }

  /** A page that lists nothing is a listing only if it is a search, or its markup says so. */
  boolean isListing() {
    double markup = declaredTypes() + bodyClasses();
    double score = ownText() + links() + order() + credits() + headlineLength() + url() + markup;
    return score > THRESHOLD && (hasTeasers() || isIndex() || hasFewResults() || markup > 0);
  }

  /** A long text says less where it may be a footer's, or one of a blog's posts. */
  private double ownText() {
    if (!layout.liveBlog().entries().isEmpty() || declaresItsText()) {
      return -4;
    }
    if (ownProse < SHORT_STORY_PROSE) {
      return ownProse < LINE_PROSE ? 2.5 : ownProse < DESCRIPTION_PROSE ? 1.5 : 0;
    }
    boolean outweighed =
        opensWithTeasers() || teasers.stream().mapToInt(Item::prose).sum() > ownProse;
    return (ownProse < LONG_STORY_PROSE ? -2 : -4) * (outweighed ? 0.5 : 1);
  }

  private double links() {
    if (hasTeasers()) {
      return Math.min(3, teasers.size() / MIN_TEASERS) * 0.5;
    }
    return isIndex() ? 0.5 : hasFewResults() ? 0 : -3;
  }

  /** A story follows its headline at once, and teasers come after it. */
  private double order() {
    if (opensWithTeasers()) {
      return headline == null ? 1 : 2;
    }
    if (opening == null || headline == null) {
      return 0;
    }
    boolean markedAsStory =
        opening
            .box()
            .isWithin(
                MARKUP_DEPTH,
                box -> box.role == Role.BODY || (box.is("article") && box.holds(headline)));
    return markedAsStory ? -3 : -1.5;
  }

  private double credits() {
    boolean dated = opensAsStory() && isOwn(layout.head().dateLine());
    return (isBylined() || dated) && !opensWithTeasers() ? -2 : 0;
  }

  private boolean isOwn(@Nullable Paragraph credit) {
    return credit != null && !layout.teasers().mayInclude(credit);
  }

  private double headlineLength() {
    if (headline == null) {
      return TextUtils.length(title) < HEADLINE_LENGTH ? 1 : 0;
    }
    return headline.length() < SECTION_NAME_LENGTH
        ? 1
        : headline.length() < HEADLINE_LENGTH ? 0 : -1.5;
  }

  private double url() {
    PageAddress address = layout.address();
    return (address.suggestsListing() ? 2 : 0) + (address.suggestsStory() ? -2 : 0);
  }

  /** Many sites call every page an article, and few call an article a collection. */
  private double declaredTypes() {
    LinkedData data = metadata.linkedData();
    if (data.declares("CollectionPage", "SearchResultsPage", "ProfilePage")) {
      return 2.5;
    }
    return (data.declares("Article", "Posting") ? -1.5 : 0)
        + (metadata.meta("og:type").anyMatch("article"::equalsIgnoreCase) ? -0.5 : 0)
        + (metadata.meta("article:published_time").findAny().isPresent() ? -1 : 0);
  }

  /** WordPress, Drupal and Ghost name the template of the page. */
  private double bodyClasses() {
    List<String> classes =
        layout.outline().boxes().stream()
            .filter(box -> box.is("body"))
            .limit(1)
            .flatMap(body -> Stream.of(StringUtils.split(Attributes.of(body.element, "class"))))
            .toList();
    if (classes.stream().anyMatch(STORY_CLASSES::contains)) {
      return -2;
    }
    return classes.stream().anyMatch(LISTING_CLASSES::contains) ? 2.5 : 0;
  }

  /** A script may be meant to fill in the text. A listing may declare those of other pages. */
  private boolean declaresItsText() {
    LinkedData data = metadata.linkedData();
    return data.articleBody().length() >= DESCRIPTION_PROSE
        && headline != null
        && headline.linkLength() == 0
        && data.values("headline")
            .map(TextUtils::fold)
            .anyMatch(TextUtils.fold(headline.text())::equals);
  }

  private boolean opensWithTeasers() {
    int end = opening == null ? Integer.MAX_VALUE : opening.index();
    Stream<Paragraph> links = teasers.stream().map(Item::marker).filter(this::isBelowHeadline);
    return links.filter(link -> link.index() < end).count() >= MIN_TEASERS;
  }

  private boolean hasFewResults() {
    return layout.address().isSearch() || isLastPage();
  }

  /** The last page of a listing may have too few teasers to make a series. */
  private boolean isLastPage() {
    int end = opening == null ? layout.outline().paragraphs().size() : opening.index();
    return (url() > 0 || opening == null)
        && layout.outline().paragraphs().subList(0, end).stream()
            .filter(line -> line.isHeading() && isBelowHeadline(line) && isCentral(line))
            .anyMatch(layout.teasers()::isLink);
  }

  /** Whether many lines are links too short for headlines, as in the index of a forum. */
  private boolean isIndex() {
    Stream<Paragraph> links =
        layout.outline().paragraphs().stream()
            .filter(p -> p.linkLength() > 0 && p.prose() == 0 && isBelowHeadline(p) && isCentral(p))
            .filter(p -> !p.box().isWithin(MARKUP_DEPTH, this::isBoilerplate));
    return links.limit(MIN_INDEX_LINKS).count() == MIN_INDEX_LINKS;
  }

  /** The most prose of its own that the page has between one linked headline and the next. */
  private int longestRun() {
    List<Paragraph> all = layout.outline().paragraphs();
    int longest = 0;
    int run = 0;
    int from = 0;
    for (Paragraph paragraph : own) {
      if (all.subList(from, paragraph.index()).stream().anyMatch(layout.teasers()::isHeadline)) {
        run = 0;
      }
      run += paragraph.prose();
      longest = Math.max(longest, run);
      from = paragraph.index() + 1;
    }
    return longest;
  }

  private boolean isBoilerplate(Box box) {
    return box.role.isBoilerplate() && !box.holds(headline);
  }

  private boolean isBelowHeadline(Paragraph paragraph) {
    return headline == null || paragraph.index() > headline.index();
  }

  private boolean isCentral(Paragraph paragraph) {
    return !layout.peripheral().includes(paragraph.box());
  }
}
