package dev.newsmill.extract;

import java.util.HashMap;
import java.util.Map;

/**
 * Recognises elements that come from the same template as the core's text. A site that cuts an
 * article into several containers gives them all the same tags and classes.
 */
final class TemplateMatcher {
  /** A template with this share of the core's prose is one that the article is set in. */
  private static final double TYPICAL_SHARE = 0.2;

  /** A template with this share of the core's prose is the article, whatever its class says. */
  private static final double BULK_SHARE = 0.85;

  private final Box core;

  /** For each box, a hash of the tags and first classes on the way down to it. */
  private final int[] paths;

  private final Map<Integer, Integer> proseByPath = new HashMap<>();
  private final Map<Integer, Integer> paragraphProseByPath = new HashMap<>();
  private final Map<String, Integer> paragraphProseByClass = new HashMap<>();

  TemplateMatcher(Outline outline, Box core) {
    this.core = core;
    paths = new int[outline.boxes().size()];
    for (Box box : outline.boxes()) {
      if (box.parent != null && box.paragraphCount() > 0) {
        int step = 37 * box.element.normalName().hashCode() + box.firstClass().hashCode();
        paths[box.index] = 31 * paths[box.parent.index] + step;
        if (core.holds(box) || box.holds(core)) {
          proseByPath.merge(paths[box.index], box.prose, Integer::sum);
        }
      }
    }
    for (Paragraph paragraph : outline.paragraphsIn(core)) {
      Box block = paragraph.block();
      paragraphProseByPath.merge(paths[block.index], paragraph.prose(), Integer::sum);
      paragraphProseByClass.merge(block.firstClass(), paragraph.prose(), Integer::sum);
    }
  }

  /** Whether elements like this one hold nearly all of the core's prose between them. */
  boolean holdsMostProse(Box box) {
    return proseByPath.getOrDefault(paths[box.index], 0) > BULK_SHARE * core.prose;
  }

  /** Whether a paragraph is marked up like those of the core. */
  boolean isTypical(Paragraph paragraph) {
    String firstClass = paragraph.block().firstClass();
    int byPath = paragraphProseByPath.getOrDefault(paths[paragraph.block().index], 0);
    int byClass = firstClass.isEmpty() ? 0 : paragraphProseByClass.getOrDefault(firstClass, 0);
    return Math.max(byPath, byClass) > TYPICAL_SHARE * core.prose;
  }
}
