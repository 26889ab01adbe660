package dev.newsmill.extract;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * A run of text that a browser would set apart from its neighbours.
 *
 * @param index the position among the paragraphs of the page
 * @param box the innermost element around all of the text
 * @param block the innermost block-level element around it
 * @param length in {@linkplain Texts#weight weighted} characters, without spaces
 * @param linkLength the part of the length that is inside links
 * @param href where its longest link leads; empty if it has none
 * @param belowPicture whether a picture stands between this paragraph and the text before it
 */
record Paragraph(
    int index,
    String text,
    Box box,
    Box block,
    int length,
    int linkLength,
    String href,
    boolean belowPicture) {
  /** Labels, dates and menu entries are rarely longer than this. */
  private static final int LABEL_LENGTH = 25;

  /** The evidence that this is running text: its length beyond a label's, with links against it. */
  int prose() {
    return isHeading() ? 0 : Math.max(0, length - 2 * linkLength - LABEL_LENGTH);
  }

  static int proseOf(List<Paragraph> paragraphs) {
    int prose = 0;
    for (Paragraph paragraph : paragraphs) {
      prose += paragraph.prose();
    }
    return prose;
  }

  /** The paragraphs that are in either list, in the order of the page. */
  static List<Paragraph> union(List<Paragraph> some, List<Paragraph> others) {
    Set<Paragraph> all = new TreeSet<>(Comparator.comparingInt(Paragraph::index));
    all.addAll(some);
    all.addAll(others);
    return List.copyOf(all);
  }

  boolean isHeading() {
    return block.headingLevel > 0;
  }

  double linkShare() {
    return (double) linkLength / length;
  }
}
