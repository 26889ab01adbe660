package dev.newsmill.extract;

import java.util.List;
import org.jsoup.nodes.Document;

/** The text of a page and the elements around it, both in document order. */
record Outline(List<Paragraph> paragraphs, List<Box> boxes) {
  static Outline of(Document page) {
    return new OutlineReader(page).read();
  }

  Box root() {
    return boxes.get(0);
  }

  List<Paragraph> paragraphsIn(Box box) {
    return paragraphs.subList(box.start, box.end);
  }
}
