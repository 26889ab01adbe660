package dev.newsmill.warccounter.text;

import static dev.newsmill.warccounter.text.OpenElements.HAS_BLOCK_CHILD;

import dev.newsmill.warccounter.archive.Bytes;
import java.util.Arrays;
import org.jsoup.nodes.Attributes;
import org.jspecify.annotations.Nullable;

/**
 * The list of active formatting elements (HTML, section 13.2.4.3). They show no text, but decide
 * which element is whose parent, and so where the spaces fall.
 */
final class FormattingElements {
  private static final int MAX_ENTRIES = 500;

  // Jsoup's bounds on how far back it looks, and the standard's on the rest.
  private static final int REACH = 12;
  private static final int MAX_ALIKE = 3;
  private static final int MAX_ROUNDS = 8;
  private static final int MAX_CLONES = 3;

  /** The name of an entry that fences off those before it, as a table cell does. */
  private static final long MARKER = 0;

  private static final class Entry {
    long name;
    int serial;
    int depth;
    int sourceStart;
    int sourceEnd;
    @Nullable Attributes attributes;
  }

  private final OpenElements open;
  private final TagReader reader;
  private final Entry[] entries = new Entry[MAX_ENTRIES];
  private int size;

  FormattingElements(OpenElements open, TagReader reader) {
    this.open = open;
    this.reader = reader;
    Arrays.setAll(entries, i -> new Entry());
  }

  void begin() {
    size = 0;
  }

  void addMarker() {
    add(MARKER);
  }

  void clearToMarker() {
    while (size > 0 && entries[size - 1].name != MARKER) {
      size--;
    }
    size = Math.max(0, size - 1);
  }

  /** Opens the element whose start tag was just read. */
  void open(Tag tag) {
    Entry entry = add(tag.name());
    entry.sourceStart = reader.sourceStart();
    entry.sourceEnd = reader.sourceEnd();
    if (entry.attributes != null) {
      entry.attributes = null;
    }
    push(entry);
    if (size > MAX_ALIKE) {
      forgetEarliestOfAlike(entry);
    }
  }

  private Entry add(long name) {
    UnsupportedMarkup.when(size == MAX_ENTRIES, "very many formatting elements");
    Entry entry = entries[size++];
    entry.name = name;
    return entry;
  }

  private void push(Entry entry) {
    open.push(entry.name, 0);
    entry.depth = open.top();
    entry.serial = open.serial(entry.depth);
  }

  private void forgetEarliestOfAlike(Entry newest) {
    int oldest = size - 1;
    int namesakes = 0;
    while (oldest > Math.max(0, size - 2 - REACH) && entries[oldest - 1].name != MARKER) {
      namesakes += entries[--oldest].name == newest.name ? 1 : 0;
    }
    int alike = 0;
    for (int i = size - 2; i >= oldest && namesakes >= MAX_ALIKE; i--) {
      if (entries[i].name == newest.name && areAlike(entries[i], newest) && ++alike == MAX_ALIKE) {
        remove(i);
        return;
      }
    }
  }

  private boolean areAlike(Entry one, Entry other) {
    Bytes a = reader.source(one.sourceStart, one.sourceEnd);
    return Arrays.equals(a.array, a.from, a.to, a.array, other.sourceStart, other.sourceEnd)
        || attributes(one).equals(attributes(other));
  }

  private Attributes attributes(Entry entry) {
    if (entry.attributes == null) {
      entry.attributes = reader.attributes(entry.sourceStart, entry.sourceEnd);
    }
    return entry.attributes;
  }

  /** Opens again the elements that a block's end has closed too early. */
  void reopen() {
    if (size > 0 && isClosed(entries[size - 1])) {
      int first = size - 1;
      while (first > Math.max(0, size - REACH) && isClosed(entries[first - 1])) {
        first--;
      }
      for (int i = first; i < size; i++) {
        push(entries[i]);
      }
    }
  }

  private boolean isClosed(Entry entry) {
    return entry.name != MARKER && open.depthOf(entry.serial, entry.depth) < 0;
  }

  boolean isActive(Tag tag) {
    return lastNamed(tag) >= 0;
  }

  /** The standard's adoption agency. False if the end tag is to be treated like any other. */
  boolean close(Tag tag) {
    if (open.is(open.top(), tag) && indexOf(open.top()) < 0) {
      open.pop();
      return true;
    }
    for (int round = 0; round < MAX_ROUNDS; round++) {
      int index = lastNamed(tag);
      if (index < 0) {
        return false;
      }
      int depth = open.depthOf(entries[index].serial, entries[index].depth);
      int block = depth + 1;
      while (depth >= 0 && block <= open.top() && !open.has(block, Tag.SPECIAL)) {
        block++;
      }
      if (depth < 0 || block > open.top()) {
        open.close(depth);
        remove(index);
        break;
      }
      if (open.nearest(Tag.SCOPE) > depth) {
        break;
      }
      moveInto(entries[index], depth, block);
    }
    return true;
  }

  /** Turns {@code <b>1<p>2} into {@code <b>1</b><p><b>2}. */
  private void moveInto(Entry entry, int depth, int blockDepth) {
    // A block's text is set off from what precedes it wherever the block is moved.
    UnsupportedMarkup.when(!open.has(blockDepth, Tag.BLOCK), "misnesting around an inline element");
    int block = blockDepth;
    Entry bookmark = entry;
    for (int between = blockDepth - 1; between > depth; between--) {
      int index = indexOf(between);
      if (index >= 0 && blockDepth - between <= MAX_CLONES) {
        open.set(between, HAS_BLOCK_CHILD | OpenElements.ENDS_A_FORM, false);
        bookmark = bookmark == entry ? entries[index] : bookmark;
      } else {
        remove(index);
        open.remove(between);
        block--;
      }
    }
    open.remove(depth);
    block--;
    open.set(block - 1, HAS_BLOCK_CHILD, true);
    entry.serial =
        open.insertAt(
            block + 1, entry.name, open.has(block, HAS_BLOCK_CHILD) ? HAS_BLOCK_CHILD : 0);
    open.set(block, HAS_BLOCK_CHILD, false);
    if (bookmark != entry) {
      int from = Arrays.asList(entries).indexOf(entry);
      int to = Arrays.asList(entries).indexOf(bookmark);
      move(from, to > from ? to : to + 1);
    }
  }

  private int lastNamed(Tag tag) {
    for (int i = size - 1; i >= 0 && entries[i].name != MARKER; i--) {
      if (entries[i].name == tag.name()) {
        return i;
      }
    }
    return -1;
  }

  /** The entry of the open element at a depth, or -1. */
  private int indexOf(int depth) {
    int i = size - 1;
    while (i >= 0 && (entries[i].name == MARKER || entries[i].serial != open.serial(depth))) {
      i--;
    }
    return i;
  }

  private void remove(int index) {
    if (index >= 0 && index != --size) {
      move(index, size);
    }
  }

  private void move(int from, int to) {
    Entry moved = entries[from];
    if (from < to) {
      System.arraycopy(entries, from + 1, entries, from, to - from);
    } else {
      System.arraycopy(entries, to, entries, to + 1, from - to);
    }
    entries[to] = moved;
  }
}
