package dev.newsmill.extract;

import dev.newsmill.extract.Series.Item;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds repeated short texts that link to another page by a button, a picture or their first line.
 * Most are teasers, but the sections of an article can look the same.
 */
final class Cards {
  private static final int MAX_PARAGRAPHS = 8;
  private static final int MAX_BOXES = 60;
  private static final Pattern PICTURE = Pattern.compile("(?i)\\.(?:jpe?g|png|gif|webp)\\b");

  private final Outline outline;
  private final PageAddress address;

  Cards(Outline outline, PageAddress address) {
    this.outline = outline;
    this.address = address;
  }

  /** A card may be found more than once. */
  List<Item> find(@Nullable Paragraph headline, LiveBlog liveBlog) {
    return Series.find(outline, headline, line -> mayMarkCard(line) && !liveBlog.includes(line))
        .stream()
        .filter(series -> series.mostly(this::isCard))
        .flatMap(series -> series.items().stream().filter(this::isCard))
        .toList();
  }

  private static boolean mayMarkCard(Paragraph line) {
    return line.isHeading() || line.linkLength() == line.length() || opensWithHeadline(line);
  }

  private boolean isCard(Item item) {
    Box card = item.box();
    if (card.prose > Teasers.MAX_PROSE || card.paragraphCount() > MAX_PARAGRAPHS) {
      return false;
    }
    if (opensWithHeadline(item.marker())) {
      return address.leadsAway(item.marker().href());
    }
    List<Box> boxes = outline.boxes();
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
    return address.leadsAway(href) && !PICTURE.matcher(href).find();
  }
}
