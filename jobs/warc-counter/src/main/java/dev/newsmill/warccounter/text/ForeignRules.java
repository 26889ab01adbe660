package dev.newsmill.warccounter.text;

import static dev.newsmill.warccounter.text.Tag.FOREIGN;
import static dev.newsmill.warccounter.text.Tag.FOREIGN_NAME;
import static dev.newsmill.warccounter.text.Tag.HOLDS_HTML;
import static dev.newsmill.warccounter.text.Tag.MATH;

import java.util.stream.Stream;

/** What tags open and close inside SVG and MathML (HTML, section 13.2.6.5). */
record ForeignRules(OpenElements open, TagReader reader) {
  private static final long[] SVG_BLOCKS = names("svg", "femerge", "femergenode");
  private static final long[] SVG_TEXTS = names("desc", "foreignobject", "title");
  private static final long[] MATH_TEXTS = names("mi", "mn", "mo", "ms", "mtext");
  private static final long[] UNSUPPORTED =
      names("script", "font", "annotation-xml", "mglyph", "malignmark");

  /** Takes a start tag while a foreign element is open; false if HTML's rules must take it. */
  boolean start(Tag tag) {
    UnsupportedMarkup.when(isAmong(tag, UNSUPPORTED), "a rare tag in a picture or formula");
    if (tag.has(Tag.ENDS_FOREIGN)) {
      returnToHtml();
    }
    if (isInHtml()) {
      return false;
    }
    UnsupportedMarkup.when(tag.rule() == TagRule.CELL, "a cell in a picture or formula");
    open(tag, open.currentHas(MATH));
    return true;
  }

  void open(Tag tag, boolean math) {
    boolean block = math ? tag.is(Tags.MATH) : isAmong(tag, SVG_BLOCKS);
    boolean holdsHtml = isAmong(tag, math ? MATH_TEXTS : SVG_TEXTS);
    open.push(
        tag.name() | FOREIGN_NAME,
        FOREIGN
            | (math ? MATH : 0)
            | (block ? Tag.BLOCK : 0)
            | (holdsHtml ? HOLDS_HTML | Tag.SPECIAL | Tag.SCOPE : 0));
    if (reader.closesItself()) {
      open.pop();
    }
  }

  /** The same for an end tag. */
  boolean end(Tag tag) {
    if (tag.is(Tags.BR) || tag.is(Tags.P)) {
      returnToHtml();
      return false;
    }
    for (int depth = open.top(); open.has(depth, FOREIGN); depth--) {
      if (open.name(depth) == (tag.name() | FOREIGN_NAME)) {
        open.close(depth);
        return true;
      }
    }
    return false;
  }

  /** Whether text and start tags are HTML's here. */
  boolean isInHtml() {
    return !open.currentHas(FOREIGN) || open.currentHas(HOLDS_HTML);
  }

  private void returnToHtml() {
    while (!isInHtml()) {
      open.pop();
    }
  }

  private static boolean isAmong(Tag tag, long[] names) {
    for (long name : names) {
      if (name == tag.name()) {
        return true;
      }
    }
    return false;
  }

  private static long[] names(String... names) {
    return Stream.of(names).mapToLong(Tag::name).toArray();
  }
}
