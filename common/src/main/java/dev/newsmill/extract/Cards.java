package dev.newsmill.extract;

import dev.newsmill.extract.Series.Item;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Repeated short texts that link to another page by a button, a picture or their first line. The
 * sections of an article can look the same, so unlike {@link Teasers} they stay in the main text,
 * and only count towards the page's kind.
 */
final class Cards {
  private static final int MAX_PARAGRAPHS = 8;
  private static final int MAX_BOXES = 60;
  private static final Pattern PICTURE = Pattern.compile("(?i)\\.(?:jpe?g|png|gif|webp)\\b");

  private final PageLayout layout;

  private Cards(PageLayout layout) {
    this.layout = layout;
  }

  /** A card may be found more than once, and may be a teaser too. */
  static List<Item> find(PageLayout layout) {
    Cards cards = new Cards(layout);
    List<Item> found = new ArrayList<>();
    for (Series series : Series.find(layout.outline(), layout.headline(), cards::mayMarkCard)) {
      if (series.mostly(cards::isCard)) {
        series.items().stream().filter(cards::isCard).forEach(found::add);
      }
    }
    return found;
  }

  private boolean mayMarkCard(Paragraph line) {
    return (line.isHeading() || line.linkLength() == line.length() || opensWithHeadline(line))
        && !layout.liveBlog().includes(line);
  }

  private boolean isCard(Item item) {
    Box card = item.box();
    if (card.prose > Teasers.MAX_PROSE || card.paragraphCount() > MAX_PARAGRAPHS) {
      return false;
    }
    if (opensWithHeadline(item.marker())) {
      return layout.address().leadsAway(item.marker().href());
    }
    List<Box> boxes = layout.outline().boxes();
    return card.prose > 0
        && boxes.subList(card.index, boxes.size()).stream()
            .limit(MAX_BOXES)
            .takeWhile(box -> box.equals(card) || box.depth > card.depth)
            .anyMatch(this::isButton);
  }

  /** Whether the first of several lines is all that is linked, and is as long as a headline. */
  private static boolean opensWithHeadline(Paragraph paragraph) {
    int end =
        paragraph.linkLength() < Teasers.HEADLINE_LENGTH ? -1 : paragraph.text().indexOf('\n');
    return end > 0 && Texts.length(paragraph.text().substring(0, end)) <= paragraph.linkLength();
  }

  /** A link to another page that is not part of a sentence. */
  private boolean isButton(Box box) {
    if (!box.is("a") || !(box.hasPicture || box.paragraphCount() > 0)) {
      return false;
    }
    String href = Attributes.of(box.element, "href");
    return layout.address().leadsAway(href) && !PICTURE.matcher(href).find();
  }
}
