package dev.newsmill.extract;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Parts of a page that one template repeats, such as teasers or the entries of a live blog. */
record RepeatedItems(List<Item> items) {
  private static final int MIN_ITEMS = 3;

  /** How far below an item's element its marker may lie. */
  private static final int MAX_DEPTH = 8;

  // The most that a date, a byline and a few tags amount to.
  private static final int CREDIT_LINES = 12;
  private static final int CREDIT_PROSE = 40;

  /**
   * One repetition.
   *
   * @param marker the paragraph by which it was found
   * @param box the largest element around the marker that holds no other item
   * @param paragraphs those of the box, and any after it that the marker heads
   */
  record Item(Paragraph marker, Box box, List<Paragraph> paragraphs) {
    int prose() {
      return paragraphs.size() == box.paragraphCount() ? box.prose : Paragraph.proseOf(paragraphs);
    }

    /** Whether no more than a date and a byline come before the marker. */
    boolean opensWithMarker() {
      int before = marker.index() - box.start;
      return before <= CREDIT_LINES
          && Paragraph.proseOf(paragraphs.subList(0, before)) <= CREDIT_PROSE;
    }
  }

  /** Every series whose items each have one such marker, at the same place in the markup. */
  static List<RepeatedItems> find(
      Outline outline, @Nullable Paragraph headline, Predicate<Paragraph> isMarker) {
    Map<Integer, List<Paragraph>> byPath = new LinkedHashMap<>();
    for (Paragraph paragraph : outline.paragraphs()) {
      if (isMarker.test(paragraph)) {
        byPath.computeIfAbsent(path(paragraph.block()), path -> new ArrayList<>()).add(paragraph);
      }
    }
    return byPath.values().stream()
        .filter(markers -> markers.size() >= MIN_ITEMS)
        .map(markers -> around(markers, outline, isAmong(headline, markers) ? null : headline))
        .toList();
  }

  boolean mostly(Predicate<Item> test) {
    int passed = 0;
    for (Item item : items) {
      passed += test.test(item) ? 1 : 0;
    }
    return 2 * passed > items.size();
  }

  /** The first class tells a title from the other lines of its item, where the tags do not. */
  private static int path(Box block) {
    boolean plain = block.is("div") || block.is("p");
    return 31 * block.tagPath + (plain ? block.firstClass().hashCode() : 0);
  }

  /** What passes for the headline of a blog's front page is a title or subheading of one post. */
  private static boolean isAmong(@Nullable Paragraph headline, List<Paragraph> markers) {
    Paragraph first = markers.get(0);
    return headline != null
        && first.index() <= headline.index()
        && headline.index() <= markers.get(markers.size() - 1).index()
        && (markers.contains(headline) || (first.isHeading() && level(first) <= level(headline)));
  }

  private static int level(Paragraph line) {
    return line.isHeading() ? line.block().headingLevel : Integer.MAX_VALUE;
  }

  private static RepeatedItems around(
      List<Paragraph> markers, Outline outline, @Nullable Paragraph headline) {
    List<Item> items = new ArrayList<>();
    for (int i = 0; i < markers.size(); i++) {
      Paragraph marker = markers.get(i);
      Paragraph previous = i > 0 ? markers.get(i - 1) : null;
      Paragraph next = i + 1 < markers.size() ? markers.get(i + 1) : null;
      Box box = marker.box();
      for (int up = 0; up < MAX_DEPTH && box.parent != null; up++) {
        if (box.parent.holds(previous) || box.parent.holds(next) || box.parent.holds(headline)) {
          break;
        }
        box = box.parent;
      }
      if (!box.holds(previous) && !box.holds(next)) {
        items.add(new Item(marker, box, outline.paragraphsIn(box)));
      }
    }
    return new RepeatedItems(items);
  }
}
