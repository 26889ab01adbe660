package dev.newsmill.extract;

import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;

/** The text of a page and the elements around it, both in document order. */
record Outline(List<Paragraph> paragraphs, List<Box> boxes) {
  private static final int MAX_BOXES_SEARCHED = 60;

  static Outline of(Document page) {
    return new OutlineReader(page).read();
  }

  Box root() {
    return boxes.get(0);
  }

  List<Paragraph> paragraphsIn(Box box) {
    return paragraphs.subList(box.start, box.end);
  }

  /** The links among the first elements of a small box, such as a teaser. */
  Stream<Box> linksIn(Box outer) {
    return boxes.subList(outer.index, boxes.size()).stream()
        .limit(MAX_BOXES_SEARCHED)
        .takeWhile(box -> box.equals(outer) || box.depth > outer.depth)
        .filter(box -> box.is("a"));
  }
}
