package dev.newsmill.extract;

import dev.newsmill.extract.Series.Item;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The repeated headlines on a page that link to other pages, with the text that each one heads. */
final class Teasers {
  /** A link outside a heading is a headline from this length, and a menu's entry below it. */
  static final int HEADLINE_LENGTH = 22;

  /** A shorter linked heading is the name of a section or a user. */
  private static final int HEADING_LENGTH = 12;

  private static final double LINKED_SHARE = 0.6;

  /** With more prose than this an item is a whole post, or a section of an article. */
  static final int MAX_PROSE = 450;

  /** How many paragraphs may follow a heading that has no element around it and its text. */
  private static final int MAX_LOOSE_PARAGRAPHS = 4;

  private final Outline outline;
  private final PageAddress address;
  private final List<Item> items = new ArrayList<>();
  private final BitSet teasing = new BitSet();

  Teasers(Outline outline, @Nullable Paragraph headline, PageAddress address, LiveBlog liveBlog) {
    this.outline = outline;
    this.address = address;
    for (Series series : Series.find(outline, headline, p -> isLink(p) && !liveBlog.includes(p))) {
      if (series.mostly(item -> isHeadline(item.marker()))
          && series.mostly(Item::opensWithMarker)) {
        add(series.items().stream().filter(Item::opensWithMarker).toList());
      }
    }
  }

  /** Short teasers, and whole posts such as a blog's front page has. */
  List<Item> items() {
    return items;
  }

  /** Whether a paragraph is part of a short teaser. */
  boolean includes(Paragraph paragraph) {
    return teasing.get(paragraph.index());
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
    items.addAll(found);
    List<Item> brief = found.stream().filter(item -> item.prose() <= MAX_PROSE).toList();
    if (3 * brief.size() > 2 * found.size()) {
      brief.forEach(item -> item.paragraphs().forEach(p -> teasing.set(p.index())));
    }
  }

  /** The items of an article that is a list stand in the same element as its opening text. */
  private boolean isIntroduced(Item first) {
    Box list =
        first.box().is("li") && first.box().parent != null ? first.box().parent : first.box();
    int start = first.box().start;
    return outline.paragraphs().subList(Math.max(0, start - MAX_LOOSE_PARAGRAPHS), start).stream()
        .anyMatch(before -> before.prose() > 0 && areSiblings(before.block(), list));
  }

  /** Headings and their texts may take turns in one element. */
  private Item withLooseText(Item item) {
    Box heading = item.box();
    if (!item.marker().isHeading() || !heading.equals(item.marker().block())) {
      return item;
    }
    List<Paragraph> all = outline.paragraphs();
    int end = heading.end;
    while (end < Math.min(all.size(), heading.end + MAX_LOOSE_PARAGRAPHS)
        && !all.get(end).isHeading()
        && areSiblings(all.get(end).block(), heading)) {
      end++;
    }
    return new Item(item.marker(), heading, all.subList(heading.start, end));
  }

  private boolean isLink(Paragraph paragraph) {
    return paragraph.linkShare() > LINKED_SHARE && address.leadsAway(paragraph.href());
  }

  private static boolean areSiblings(Box one, Box other) {
    return one.parent != null && one.parent.equals(other.parent);
  }
}
