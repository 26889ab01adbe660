package dev.newsmill.extract;

import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** A DOM element, with text statistics over the paragraphs that lie wholly inside it. */
final class Box {
  /** An ancestor further up says nothing about an element. */
  private static final int MAX_ANCESTORS = 30;

  final Element element;
  final @Nullable Box parent;
  final Role role;
  final int depth;

  /** From 1 to 6 for a heading, and otherwise 0. */
  final int headingLevel;

  /** The position among the boxes of the page, in which a parent comes before its children. */
  final int index;

  /** A hash of the tags on the way down to the element. */
  final int tagPath;

  /** The index of the paragraph that was being read, or came next, when the element opened. */
  int openedIn;

  /** How many characters of that paragraph's text come before the element. */
  int offset;

  /** The paragraphs inside are those from {@code start} up to, but not including, {@code end}. */
  int start = Integer.MAX_VALUE;

  int end;
  int length;
  int linkLength;
  int prose;
  boolean hasPicture;

  /** Whether a quotation, table or code listing is inside. */
  boolean hasQuoteOrTable;

  private @Nullable String firstClass;

  Box(Element element, @Nullable Box parent, Role role, int index) {
    this.element = element;
    this.parent = parent;
    this.role = role;
    this.index = index;
    depth = parent == null ? 0 : parent.depth + 1;
    String tag = element.normalName();
    tagPath = 31 * (parent == null ? 0 : parent.tagPath) + tag.hashCode();
    boolean heading = tag.length() == 2 && tag.charAt(0) == 'h';
    headingLevel = heading ? Math.max(0, Character.digit(tag.charAt(1), 10)) : 0;
    switch (tag) {
      case "img", "amp-img", "picture", "video" -> hasPicture = true;
      case "blockquote", "table", "pre" -> hasQuoteOrTable = true;
      default -> {}
    }
  }

  void add(Paragraph paragraph) {
    start = Math.min(start, paragraph.index());
    end = Math.max(end, paragraph.index() + 1);
    length += paragraph.length();
    linkLength += paragraph.linkLength();
    prose += paragraph.prose();
  }

  void add(Box child) {
    start = Math.min(start, child.start);
    end = Math.max(end, child.end);
    length += child.length;
    linkLength += child.linkLength;
    prose += child.prose;
    hasPicture |= child.hasPicture;
    hasQuoteOrTable |= child.hasQuoteOrTable;
  }

  boolean is(String tag) {
    return element.nameIs(tag);
  }

  /** Later classes tend to name a variant, such as the first or the last of a kind. */
  String firstClass() {
    if (firstClass == null) {
      firstClass = StringUtils.substringBefore(Attributes.of(element, "class"), ' ');
    }
    return firstClass;
  }

  Stream<Box> selfAndAncestors() {
    return selfAndAncestors(MAX_ANCESTORS);
  }

  /** This box and its nearest ancestors, from the inside out. */
  Stream<Box> selfAndAncestors(int maxBoxes) {
    return Stream.iterate(this, Objects::nonNull, box -> box.parent).limit(maxBoxes);
  }

  /** Whether any box of its {@link #selfAndAncestors} passes a test. */
  boolean isWithin(int maxBoxes, Predicate<Box> test) {
    for (Box box = this; box != null && box.depth > depth - maxBoxes; box = box.parent) {
      if (test.test(box)) {
        return true;
      }
    }
    return false;
  }

  int paragraphCount() {
    return Math.max(0, end - start);
  }

  boolean holds(@Nullable Paragraph paragraph) {
    return paragraph != null && start <= paragraph.index() && paragraph.index() < end;
  }

  boolean holds(Box other) {
    return depth <= other.depth && start <= other.start && other.end <= end;
  }
}
