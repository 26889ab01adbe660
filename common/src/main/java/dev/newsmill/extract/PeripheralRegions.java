package dev.newsmill.extract;

import java.util.BitSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The menus, sidebars, footers and comments of a page, which say nothing about its kind. */
final class PeripheralRegions {
  private static final Set<String> TAGS = TextUtils.wordSet("nav aside footer");

  /** On a page with no headline, an element with this share of the text wraps the content. */
  private static final double WRAPPER_SHARE = 0.75;

  private final BitSet boxes = new BitSet();

  PeripheralRegions(Outline outline, @Nullable Paragraph headline) {
    for (Box box : outline.boxes()) {
      boolean marked = box.role == Role.COMMENTS || TAGS.contains(box.element.normalName());
      boolean wraps =
          headline == null
              ? box.length > WRAPPER_SHARE * outline.root().length
              : box.holds(headline);
      if ((marked && !wraps) || (box.parent != null && boxes.get(box.parent.index))) {
        boxes.set(box.index);
      }
    }
  }

  boolean includes(Box box) {
    return boxes.get(box.index);
  }
}
