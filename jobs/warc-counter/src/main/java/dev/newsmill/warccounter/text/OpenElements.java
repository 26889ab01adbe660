package dev.newsmill.warccounter.text;

import static dev.newsmill.warccounter.text.Tag.BLOCK;
import static dev.newsmill.warccounter.text.Tag.CONTROL;
import static dev.newsmill.warccounter.text.Tag.FIRST_FREE;
import static dev.newsmill.warccounter.text.Tag.TABLE_FRAME;
import static dev.newsmill.warccounter.text.Tag.VOID;

/**
 * The stack of open elements, which is all that is kept of the tree. As nodes come and go it writes
 * the spaces that Jsoup's {@code text()} would: before a block, a br, or a control with text; and
 * after a block, a block's parent or a control, if the next sibling is text or an element.
 */
final class OpenElements {
  static final int HAS_BLOCK_CHILD = FIRST_FREE;

  /** The form that the next end tag of a form closes. */
  static final int CURRENT_FORM = FIRST_FREE << 1;

  /** A template whose content has begun. */
  static final int BEGUN = FIRST_FREE << 2;

  /** The outermost open element in a form whose end tag came early. */
  static final int ENDS_A_FORM = FIRST_FREE << 3;

  /** Near its limit of 512, Jsoup starts to close elements. */
  private static final int DEEPEST = 500;

  private static final int NOWHERE = Integer.MAX_VALUE;
  private static final byte[] SPACE = {' '};

  private final TextBuffer text;
  private final FosterParent foster;
  private final long[] names = new long[DEEPEST + 1];
  private final int[] flags = new int[DEEPEST + 1];

  /** Tells the elements that stood at one depth apart. */
  private final int[] serials = new int[DEEPEST + 1];

  private int top;
  private int lastSerial;
  private int paragraphs;
  private boolean spaceIsDue;
  private int controlWithoutText;
  private int fosteredAt;

  // The depths of the outermost ruby, and of the outermost reading in it.
  private int ruby;
  private int reading;

  private boolean fostering;

  OpenElements(TextBuffer text) {
    this.text = text;
    foster = new FosterParent(text, DEEPEST);
  }

  void begin(int pageBytes) {
    top = 0;
    names[0] = Tags.HTML.name();
    flags[0] = Tags.HTML.flags();
    paragraphs = 0;
    lastSerial = 0;
    spaceIsDue = false;
    controlWithoutText = NOWHERE;
    fosteredAt = NOWHERE;
    ruby = NOWHERE;
    reading = NOWHERE;
    fostering = false;
    foster.begin(pageBytes);
  }

  /** While this is on, what would go into a table's frame goes before the table. */
  void setFostering(boolean on) {
    fostering = on;
  }

  boolean isInFosteredContent() {
    return fosteredAt != NOWHERE;
  }

  void push(Tag tag) {
    push(tag.name(), tag.flags());
  }

  void push(long name, int ownFlags) {
    UnsupportedMarkup.when(top >= DEEPEST - 1, "very deep nesting");
    if ((ownFlags & Tag.ANNOTATION) != 0 || ruby != NOWHERE) {
      pushInRuby(name, ownFlags);
    }
    fosterIfNeeded();
    if (name == Tags.TABLE.name()) {
      foster.tableOpens(top + 1, spaceIsDue);
      text.append(SPACE);
    } else if (spaceIsDue || (ownFlags & BLOCK) != 0 || name == Tags.BR.name()) {
      text.space();
    }
    spaceIsDue = false;
    flags[top] |= (ownFlags & BLOCK) * HAS_BLOCK_CHILD;
    top++;
    names[top] = name;
    flags[top] = ownFlags;
    serials[top] = ++lastSerial;
    paragraphs += name == Tags.P.name() ? 1 : 0;
    if ((ownFlags & CONTROL) != 0) {
      controlWithoutText = Math.min(controlWithoutText, top);
    }
    if ((ownFlags & VOID) != 0) {
      pop();
    }
  }

  private void pushInRuby(long name, int ownFlags) {
    UnsupportedMarkup.when(
        (ownFlags & (BLOCK | CONTROL | Tag.SPECIAL)) != 0, "more than text in a ruby");
    if (name == Tags.RUBY.name() && (ownFlags & Tag.ANNOTATION) != 0) {
      ruby = Math.min(ruby, top + 1);
    } else if (ruby != NOWHERE && (ownFlags & Tag.ANNOTATION) != 0) {
      reading = Math.min(reading, top + 1);
    }
  }

  void pop() {
    if (top >= ruby) {
      reading = top == reading ? NOWHERE : reading;
      ruby = top == ruby ? NOWHERE : ruby;
    }
    spaceIsDue = (flags[top] & (BLOCK | CONTROL | HAS_BLOCK_CHILD | ENDS_A_FORM)) != 0;
    paragraphs -= names[top] == Tags.P.name() ? 1 : 0;
    if (controlWithoutText == top) {
      controlWithoutText = NOWHERE;
    }
    top--;
    returnFromFostering();
  }

  /** Closes the element at a depth, and those inside it. Nothing happens for the depth -1. */
  void close(int depth) {
    while (depth >= 0 && top >= depth) {
      pop();
    }
  }

  void insertText(byte[] page, int from, int to, boolean decode) {
    if (ruby != NOWHERE && !isBaseText(page, from, to)) {
      return;
    }
    fosterIfNeeded();
    if (spaceIsDue || controlWithoutText != NOWHERE) {
      separate();
    }
    text.append(page, from, to, decode);
    returnFromFostering();
  }

  /** Whether text in a ruby is part of a word, and not of its reading. */
  private boolean isBaseText(byte[] page, int from, int to) {
    for (int i = from; i < to && reading == NOWHERE; i++) {
      // Only the other path tells indentation from a space between words.
      UnsupportedMarkup.when(
          page[i] >= 0 && (page[i] <= ' ' || page[i] == '&'), "white space in a ruby");
    }
    return reading == NOWHERE;
  }

  void insertSpace() {
    if (reading == NOWHERE) {
      UnsupportedMarkup.when(ruby != NOWHERE, "white space in a ruby");
      separate();
    }
  }

  private void separate() {
    text.space();
    spaceIsDue = false;
    controlWithoutText = NOWHERE;
  }

  void insertComment() {
    spaceIsDue = false;
  }

  private void fosterIfNeeded() {
    if (fostering && currentHas(TABLE_FRAME)) {
      UnsupportedMarkup.when(nearest(CONTROL) >= 0, "a broken table inside a control");
      spaceIsDue = foster.goBefore(find(Tags.TABLE, 0), spaceIsDue);
      fosteredAt = top;
    }
  }

  private void returnFromFostering() {
    if (top == fosteredAt) {
      spaceIsDue = foster.comeBack(spaceIsDue);
      fosteredAt = NOWHERE;
    }
  }

  /** Takes an element off the stack while those inside it stay open. */
  void remove(int depth) {
    UnsupportedMarkup.when(isInFosteredContent(), "misnesting in a broken table");
    UnsupportedMarkup.when(
        controlWithoutText != NOWHERE && controlWithoutText >= depth, "misnesting in a control");
    shift(depth + 1, depth);
  }

  /** Puts an element under the open ones from a depth on, and gives its serial. */
  int insertAt(int depth, long name, int ownFlags) {
    shift(depth, depth + 1);
    names[depth] = name;
    flags[depth] = ownFlags;
    serials[depth] = ++lastSerial;
    return lastSerial;
  }

  private void shift(int from, int to) {
    UnsupportedMarkup.when(ruby != NOWHERE, "misnesting in a ruby");
    int count = top + 1 - from;
    System.arraycopy(names, from, names, to, count);
    System.arraycopy(flags, from, flags, to, count);
    System.arraycopy(serials, from, serials, to, count);
    top += to - from;
  }

  /** The depth of the innermost such element, or -1 if one with a {@code scope} flag hides it. */
  int find(Tag tag, int scope) {
    for (int depth = top; depth >= 0; depth--) {
      if (names[depth] == tag.name()) {
        return depth;
      }
      if ((flags[depth] & scope) != 0) {
        break;
      }
    }
    return -1;
  }

  int findParagraph() {
    return paragraphs == 0 ? -1 : find(Tags.P, Tag.SCOPE | Tag.BUTTON_SCOPE);
  }

  /** The depth of the innermost element with any of some flags, or -1. */
  int nearest(int someFlags) {
    int depth = top;
    while (depth >= 0 && !has(depth, someFlags)) {
      depth--;
    }
    return depth;
  }

  /** The depth of an element, or -1 if it has been closed. It is usually still at {@code guess}. */
  int depthOf(int serial, int guess) {
    if (guess <= top && serials[guess] == serial) {
      return guess;
    }
    int depth = top;
    while (depth > 0 && serials[depth] != serial) {
      depth--;
    }
    return depth == 0 ? -1 : depth;
  }

  int top() {
    return top;
  }

  int serial(int depth) {
    return serials[depth];
  }

  long name(int depth) {
    return names[depth];
  }

  boolean is(int depth, Tag tag) {
    return names[depth] == tag.name();
  }

  boolean has(int depth, int someFlags) {
    return (flags[depth] & someFlags) != 0;
  }

  boolean currentHas(int someFlags) {
    return has(top, someFlags);
  }

  void set(int depth, int flag, boolean on) {
    flags[depth] = on ? flags[depth] | flag : flags[depth] & ~flag;
  }
}
