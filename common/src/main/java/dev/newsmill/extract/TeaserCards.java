package dev.newsmill.extract;

import dev.newsmill.extract.RepeatedItems.Item;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/**
 * Finds repeated short texts that link to another page by a button, a picture, an overlay, their
 * first line or their last word, and whole posts that have a permalink. Most are teasers, but the
 * sections of an article can look the same.
 */
final class TeaserCards {
  private static final int MAX_PARAGRAPHS = 8;
  private static final Pattern PICTURE = Pattern.compile("(?i)\\.(?:jpe?g|png|gif|webp)\\b");

  private static final Pattern PERMALINK =
      Pattern.compile(
          "(?i)\\s*+(?:permali(?:nk|en)|permanent(?:er)? link|(?:lien|link|enlace) permanent)");

  /** A story may well have a few paragraphs that end in a link. */
  private static final int MIN_LINKED_ENDS = 5;

  private final Outline outline;
  private final PageAddress address;
  private final int minTitleLength;
  private final List<Box> links;

  /** The paragraphs that hold a permalink. */
  private final BitSet permalinks = new BitSet();

  TeaserCards(Outline outline, PageAddress address) {
    this.outline = outline;
    this.address = address;
    boolean index = address.suggestsListing() && !address.suggestsStory();
    minTitleLength = index ? 1 : Teasers.HEADLINE_LENGTH;
    int paragraphs = outline.paragraphs().size();
    links =
        outline.boxes().stream().filter(box -> box.is("a") && box.openedIn < paragraphs).toList();
    links.stream().filter(this::isPermalink).forEach(link -> permalinks.set(link.openedIn));
  }

  /** A card may be found more than once. */
  List<Item> find(@Nullable Paragraph headline, HeadlineCredits head, LiveBlog liveBlog) {
    Stream<Item> cards =
        RepeatedItems.find(outline, headline, line -> mayMarkCard(line) && !liveBlog.includes(line))
            .stream()
            .filter(series -> series.mostly(this::isCardOrPost))
            .flatMap(series -> series.items().stream().filter(this::isCardOrPost));
    // Below a byline, paragraphs that end in links are a briefing.
    List<Item> lines = head.byline() == null ? endingInLinks(liveBlog) : List.of();
    return Stream.concat(cards, lines.stream()).toList();
  }

  /** The items of an article that is a list tend to link to other sites. */
  boolean staysOnSite(Item card) {
    return outline.linksIn(card.box()).anyMatch(this::leadsToOwnPage);
  }

  private boolean mayMarkCard(Paragraph line) {
    return line.isHeading()
        || line.linkLength() == line.length()
        || opensWithHeadline(line)
        || (line.belowPicture() && (line.box().is("b") || line.box().is("strong")));
  }

  private boolean isCardOrPost(Item item) {
    return isCard(item) || (item.marker().isHeading() && endsWithPermalink(item.box()));
  }

  private boolean isCard(Item item) {
    Box card = item.box();
    if (card.prose > Teasers.MAX_PROSE || card.paragraphCount() > MAX_PARAGRAPHS) {
      return false;
    }
    if (opensWithHeadline(item.marker())) {
      return address.linksToOtherPage(item.marker().href());
    }
    return card.prose > 0 && outline.linksIn(card).anyMatch(this::isButton);
  }

  private boolean endsWithPermalink(Box post) {
    return post.prose > 0 && permalinks.get(post.end - 1);
  }

  /** A comment's permalink leads to a fragment. */
  private boolean isPermalink(Box link) {
    return link.element.childNodeSize() == 1
        && link.element.firstChild() instanceof TextNode label
        && PERMALINK.matcher(label.getWholeText()).lookingAt()
        && leadsToOwnPage(link)
        && !Attributes.of(link.element, "href").contains("#");
  }

  /** Short paragraphs whose one link, such as "more" or "PDF", follows their last sentence. */
  private List<Item> endingInLinks(LiveBlog liveBlog) {
    List<Item> items = new ArrayList<>();
    for (Box link : links) {
      Paragraph line = outline.paragraphs().get(link.openedIn);
      if (endsIn(line, link) && !liveBlog.includes(line) && leadsToOwnPage(link)) {
        items.add(new Item(line, line.box(), List.of(line)));
      }
    }
    return items.size() < MIN_LINKED_ENDS ? List.of() : items;
  }

  private static boolean endsIn(Paragraph line, Box link) {
    String text = line.text();
    return line.prose() > 0
        && line.prose() <= Teasers.MAX_PROSE
        && line.linkLength() > 0
        && line.linkLength() < Teasers.HEADLINE_LENGTH
        && link.offset < text.length()
        && text.length() - link.offset <= 2 * line.linkLength() + 1
        && TextUtils.length(text.substring(link.offset)) == line.linkLength()
        && TextUtils.endsSentence(text.substring(0, link.offset));
  }

  /**
   * Whether the first of several lines is all that is linked, and is as long as a headline. At the
   * address of an index, a name such as a forum's will do.
   */
  private boolean opensWithHeadline(Paragraph paragraph) {
    int end = paragraph.linkLength() < minTitleLength ? -1 : paragraph.text().indexOf('\n');
    return end > 0
        && TextUtils.length(paragraph.text().substring(0, end)) <= paragraph.linkLength();
  }

  /** A link to another page that is not part of a sentence. An empty one is laid over its card. */
  private boolean isButton(Box box) {
    boolean standsAlone = box.hasPicture || box.paragraphCount() > 0;
    return standsAlone ? leadsToPage(box) : (!box.element.hasText() && leadsToOwnPage(box));
  }

  private boolean leadsToOwnPage(Box link) {
    return leadsToPage(link) && address.isOnSite(Attributes.of(link.element, "href"));
  }

  private boolean leadsToPage(Box link) {
    String href = Attributes.of(link.element, "href");
    return address.linksToOtherPage(href) && !PICTURE.matcher(href).find();
  }
}
