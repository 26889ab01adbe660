package dev.newsmill.extract;

import java.util.List;
import java.util.Set;

/** Finds the first letter of a paragraph where the markup sets it apart as a large initial. */
final class DropCaps {
  /** A letter in one of these labels a part of an index or a list. */
  private static final Set<String> LABEL_TAGS = TextUtils.wordSet("li dt dd tr h1 h2 h3 h4 h5 h6");

  private static final int MIN_REST_LENGTH = 20;

  private DropCaps() {}

  /**
   * How many of the last paragraphs read are only the beginning of the next one: none, one, or two
   * where it is given once to be seen and once for screen readers.
   */
  static int before(Paragraph rest, List<Paragraph> read) {
    if (read.isEmpty() || rest.length() < MIN_REST_LENGTH) {
      return 0;
    }
    Paragraph initial = read.get(read.size() - 1);
    Paragraph twin = read.size() > 1 ? read.get(read.size() - 2) : null;
    boolean inline = initial.block().equals(rest.block());
    if (twin != null
        && inline
        && twin.block().equals(rest.block())
        && twin.text().equals(initial.text())
        && (twin.box().role == Role.HIDDEN || initial.box().role == Role.HIDDEN)) {
      return 2;
    }
    boolean labels = !inline && LABEL_TAGS.contains(initial.block().element.normalName());
    return isCapital(initial.text())
            && !labels
            && initial.linkLength() == 0
            && (Character.isLowerCase(rest.text().charAt(0)) || isNamed(initial.box()))
        ? 1
        : 0;
  }

  /** Alone, or after an opening quotation mark. */
  private static boolean isCapital(String text) {
    return text.length() <= 2
        && Character.isUpperCase(text.charAt(text.length() - 1))
        && (text.length() == 1 || !Character.isLetterOrDigit(text.charAt(0)));
  }

  private static boolean isNamed(Box box) {
    String names = TextUtils.fold(Attributes.of(box.element, "class"));
    return names.contains("dropcap") || names.contains("firstletter");
  }
}
