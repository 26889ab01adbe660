package dev.newsmill.extract;

import dev.newsmill.extract.RepeatedItems.Item;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The repeated headlines on a page that link to other pages, with the text that each one heads. */
final class Teasers {
  /** A link outside a heading is a headline from this length, and a menu's entry below it. */
  static final int HEADLINE_LENGTH = 22;

  /** With more prose than this an item is a whole post, or a section of an article. */
  static final int MAX_PROSE = 450;

  /** A shorter linked heading is the name of a section or a user. */
  private static final int HEADING_LENGTH = 12;

  private static final double LINKED_SHARE = 0.6;

  /** How many paragraphs may follow a heading that has no element around it and its text. */
  private static final int MAX_LOOSE_PARAGRAPHS = 3;

  /** How many paragraphs above a list its introduction may end. */
  private static final int MAX_INTRODUCTION_DISTANCE = 4;

  private static final int MARKUP_DEPTH = 8;

  private final Outline outline;
  private final PageAddress address;
  private final @Nullable Paragraph byline;
  private final @Nullable Box story;
  private final List<Item> items = new ArrayList<>();
  private final BitSet inItems = new BitSet();
  private final BitSet noText = new BitSet();

  Teasers(
      Outline outline,
      @Nullable Paragraph headline,
      HeadlineCredits head,
      PageAddress address,
      LiveBlog liveBlog) {
    byline = head.byline();
    this.outline = outline;
    this.address = address;
    story = headline == null ? null : markedStory(headline);
    for (RepeatedItems series :
        RepeatedItems.find(outline, headline, p -> isLink(p) && !liveBlog.includes(p))) {
      if (series.mostly(item -> isHeadline(item.marker()))
          && series.mostly(Item::opensWithMarker)) {
        add(series.items().stream().filter(Item::opensWithMarker).toList());
      }
    }
    Box bylined = bylinedStory(headline);
    TeaserCards cards = new TeaserCards(outline, address);
    for (Item card : cards.find(headline, head, liveBlog)) {
      add(card, bylined != null && followsApart(card, bylined) && cards.staysOnSite(card));
    }
  }

  /** Short teasers, {@link TeaserCards cards}, and whole posts such as a blog's front page has. */
  List<Item> items() {
    return items;
  }

  /** Whether a paragraph is in one of the {@link #items}. */
  boolean mayInclude(Paragraph paragraph) {
    return inItems.get(paragraph.index());
  }

  /** Whether a paragraph is surely a teaser's, and no part of the page's own text. */
  boolean includes(Paragraph paragraph) {
    return noText.get(paragraph.index());
  }

  /** Whether a paragraph reads like another page's headline, in a series or not. */
  boolean isHeadline(Paragraph paragraph) {
    return paragraph.linkLength() >= (paragraph.isHeading() ? HEADING_LENGTH : HEADLINE_LENGTH)
        && isLink(paragraph);
  }

  private void add(List<Item> series) {
    if (isIntroduced(series.get(0))) {
      return;
    }
    List<Item> found = series.stream().map(this::withLooseText).toList();
    long brief = found.stream().filter(item -> item.prose() <= MAX_PROSE).count();
    boolean mostlyBrief = 3 * brief > 2L * found.size();
    found.forEach(item -> add(item, mostlyBrief && item.prose() <= MAX_PROSE));
  }

  private void add(Item item, boolean surely) {
    int start = item.paragraphs().get(0).index();
    int end = start + item.paragraphs().size();
    if (!inItems.get(item.marker().index())) {
      items.add(item);
      inItems.set(start, end);
    }
    if (surely || (story != null && (start >= story.end || end <= story.start))) {
      noText.set(start, end);
    }
  }

  /**
   * Whether the series is the body of an article that is a list. That stands in one element with
   * its introduction, and either links to other sites or goes on in the markup of running text.
   * Links to other sites need no more introduction than a byline.
   */
  private boolean isIntroduced(Item first) {
    Box item = first.box();
    Box list = item.is("li") && item.parent != null ? item.parent : item;
    boolean inText =
        item.equals(first.marker().block())
            || item.isWithin(MARKUP_DEPTH, box -> box.role == Role.BODY);
    boolean offSite = !address.isOnSite(first.marker().href());
    for (int i = item.start - 1; i >= Math.max(0, item.start - MAX_INTRODUCTION_DISTANCE); i--) {
      Paragraph above = outline.paragraphs().get(i);
      inText &= !above.isHeading();
      if (offSite && above.equals(byline)) {
        return true;
      }
      if (above.prose() > 0 && areSiblings(above.block(), list)) {
        return inText || offSite;
      }
    }
    return false;
  }

  /** Headings and their texts may take turns in one element. A longer text is not a teaser's. */
  private Item withLooseText(Item item) {
    Box heading = item.box();
    if (!item.marker().isHeading() || !heading.equals(item.marker().block())) {
      return item;
    }
    List<Paragraph> all = outline.paragraphs();
    long following =
        all.subList(heading.end, all.size()).stream()
            .limit(MAX_LOOSE_PARAGRAPHS + 1)
            .takeWhile(next -> !next.isHeading() && areSiblings(next.block(), heading))
            .count();
    return following > MAX_LOOSE_PARAGRAPHS
        ? item
        : new Item(
            item.marker(), heading, all.subList(heading.start, heading.end + (int) following));
  }

  /** The article element around the headline, if it has text and so shows where the story ends. */
  private static @Nullable Box markedStory(Paragraph headline) {
    return headline
        .box()
        .selfAndAncestors(MARKUP_DEPTH)
        .filter(box -> box.is("article"))
        .findFirst()
        .filter(article -> article.prose > 0 && headline.linkLength() == 0)
        .orElse(null);
  }

  /** The element that holds the headline, the byline, and the text that follows it. */
  private @Nullable Box bylinedStory(@Nullable Paragraph headline) {
    if (headline == null || byline == null || byline.index() + 1 == outline.paragraphs().size()) {
      return null;
    }
    Paragraph opening = outline.paragraphs().get(byline.index() + 1);
    if (opening.prose() == 0 || Standfirst.isMarked(opening, headline)) {
      return null;
    }
    return opening
        .box()
        .selfAndAncestors(MARKUP_DEPTH)
        .filter(box -> box.holds(headline))
        .findFirst()
        .filter(box -> !box.is("header"))
        .orElse(null);
  }

  private static boolean followsApart(Item card, Box story) {
    return card.marker().index() >= story.end
        && !card.box()
            .isWithin(
                MARKUP_DEPTH,
                box -> box.role == Role.BODY || (box.is("article") && box.holds(story)));
  }

  /** Whether most of a paragraph is a link to another page. */
  boolean isLink(Paragraph paragraph) {
    return paragraph.linkShare() > LINKED_SHARE && address.linksToOtherPage(paragraph.href());
  }

  private static boolean areSiblings(Box one, Box other) {
    return one.parent != null && one.parent.equals(other.parent);
  }
}
