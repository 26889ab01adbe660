package dev.newsmill.warccounter.text;

import static dev.newsmill.warccounter.archive.ByteSearch.indexOf;

import dev.newsmill.Internal;
import dev.newsmill.warccounter.archive.Bytes;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives the words of {@link PageText#byJsoup} in one pass over a page's bytes, without building a
 * tree. Only the kind and amount of white space, and invisible characters, may differ. It follows
 * one version of Jsoup closely, and the tests that compare the two tell when an upgrade departs.
 */
public final class HtmlScanner {
  private final TextBuffer text;
  private final TagReader reader = new TagReader();
  private final OpenElements open;
  private final TreeBuilder tree;
  private final @Nullable DeclaredText declared;

  // The stretches of the page between its scripts and styles, and where the next one starts.
  private final List<Bytes> markup = new ArrayList<>();
  private int markupStart;

  private byte[] page = new byte[0];
  private int to;
  private @Nullable String title;

  public HtmlScanner() {
    this(false);
  }

  private HtmlScanner(boolean forArticles) {
    text = new TextBuffer(forArticles);
    open = new OpenElements(text);
    tree = new TreeBuilder(text, reader, open);
    declared = forArticles ? new DeclaredText() : null;
  }

  /**
   * A scanner whose text holds every word that the page's article can have. It adds the title, the
   * meta tags and JSON-LD, and lets a word end at any tag.
   */
  @Internal
  public static HtmlScanner forArticles() {
    return new HtmlScanner(true);
  }

  /** The text, which is good until the next call; null for a page that must be left to Jsoup. */
  public @Nullable PageText scan(Bytes utf8) {
    try {
      return scanOrThrow(utf8);
    } catch (UnsupportedMarkup e) {
      return null;
    }
  }

  PageText scanOrThrow(Bytes utf8) {
    page = utf8.array;
    to = utf8.to;
    title = null;
    text.reserveFor(utf8.length());
    text.clear();
    reader.begin(utf8);
    open.begin(utf8.length());
    tree.begin();
    if (declared != null) {
      declared.begin(utf8.length());
      markup.clear();
      markupStart = utf8.from;
    }
    int i = utf8.from;
    while (i < to) {
      i = opensMarkup(i) ? markup(i) : text(i);
    }
    tree.end();
    if (declared != null) {
      // Decoded a second time, since sites escape what they declare twice.
      Bytes more = declared.text();
      text.append(more.array, more.from, more.to, true);
    }
    return new PageText(title == null ? "" : title, text.from(0));
  }

  /**
   * The page that a scanner {@link #forArticles} has just read, with its scripts and styles empty.
   * They are half of what Jsoup would have to parse, and only JSON-LD can hold an article's text.
   */
  @Internal
  public Bytes withoutCode() {
    ByteBuffer kept =
        ByteBuffer.allocate(markup.stream().mapToInt(Bytes::length).sum() + to - markupStart);
    markup.forEach(stretch -> kept.put(page, stretch.from, stretch.length()));
    return Bytes.of(kept.put(page, markupStart, to - markupStart).array());
  }

  private boolean opensMarkup(int i) {
    if (page[i] != '<' || i + 1 == to) {
      return false;
    }
    byte next = page[i + 1];
    return next == '/' ? i + 2 < to : Markup.isLetter(next) || next == '!' || next == '?';
  }

  private int text(int from) {
    int content = Markup.skipIndentation(page, from, to);
    int end = content;
    while (end < to && !opensMarkup(end)) {
      end = indexOf(page, end + 1, to, '<');
    }
    tree.text(page, from, content, end);
    return end;
  }

  private int markup(int from) {
    boolean isEnd = page[from + 1] == '/';
    int name = from + (isEnd ? 2 : 1);
    if (!Markup.isLetter(page[name])) {
      return declaration(from) + 1;
    }
    int after = reader.read(name) + 1;
    if (after > to) {
      return to;
    }
    Tag tag = reader.tag();
    if (isEnd) {
      tree.end(tag);
      return after;
    }
    tree.start(tag);
    if (declared != null && tag.is(Tags.META)) {
      declared.add(page, name, after);
    }
    return tag.has(Tag.RAW | Tag.TEXT_ONLY | Tag.DROPS_FIRST_NEWLINE) && open.is(open.top(), tag)
        ? content(tag, after)
        : after;
  }

  /** Reads what follows the start tag of an element whose content has rules of its own. */
  private int content(Tag tag, int after) {
    int from = after;
    if (tag.has(Tag.DROPS_FIRST_NEWLINE) && !tree.isInNoscript()) {
      text.refuseEscapedSpace(page, from, to);
      from += from < to && page[from] == '\r' ? 1 : 0;
      from += from < to && page[from] == '\n' ? 1 : 0;
    }
    if (!tag.has(Tag.RAW | Tag.TEXT_ONLY)) {
      return from;
    }
    int end =
        tag.is(Tags.SCRIPT) && !tree.isInNoscript()
            ? Markup.scriptEnd(page, from, to)
            : Markup.rawEnd(page, from, to, tag.name());
    if (declared != null) {
      declare(declared, tag, from, end);
    }
    int textStart = text.length();
    if (tag.has(Tag.TEXT_ONLY) && from < end) {
      open.insertText(page, from, end, true);
    }
    if (tag.is(Tags.TITLE)) {
      UnsupportedMarkup.when(open.isInFosteredContent(), "a title in a broken table");
      title = title != null ? title : PageText.tidyTitle(text.from(textStart).toString());
    }
    open.pop();
    return end == to ? to : reader.read(end + 2) + 1;
  }

  private void declare(DeclaredText into, Tag tag, int from, int end) {
    if (tag.is(Tags.TITLE)) {
      into.add(page, from, end);
    } else if (tag.is(Tags.SCRIPT) && DeclaredText.isLinkedData(page, reader.sourceStart(), from)) {
      into.addJson(page, from, end);
    } else if (tag.is(Tags.SCRIPT) || tag.is(Tags.STYLE)) {
      markup.add(new Bytes(page, markupStart, from));
      markupStart = end;
    }
  }

  /** Reads a comment, a doctype or the like, and gives the index of its last byte. */
  private int declaration(int from) {
    if (Markup.isAt(page, from, to, "<!--")) {
      tree.comment();
      return Markup.commentEnd(page, from + 4, to);
    }
    if (open.currentHas(Tag.FOREIGN) && Markup.isAt(page, from, to, "<![CDATA[")) {
      return cdata(from + "<![CDATA[".length());
    }
    int close = indexOf(page, from, to, '>');
    String opening = new Bytes(page, from, Math.min(close, from + "<![CDATA[".length())).toString();
    UnsupportedMarkup.when(opening.equals("</"), "an end tag with no name");
    // Jsoup looks for CDATA before the text in front of it has had its effect.
    UnsupportedMarkup.when(
        opening.equals("<![CDATA[") && open.nearest(Tag.FOREIGN) >= 0, "CDATA in a picture's text");
    if (opening.equalsIgnoreCase("<!doctype")) {
      UnsupportedMarkup.when(
          indexOf(page, from, close, '[') < close, "a doctype with declarations");
      tree.doctype(new Bytes(page, from, Math.min(to, close + 1)));
    } else {
      tree.comment();
    }
    return close;
  }

  private int cdata(int from) {
    UnsupportedMarkup.when(open.currentHas(Tag.HOLDS_HTML), "CDATA in a picture's text");
    int end = Markup.cdataEnd(page, from, to);
    if (from < end) {
      open.insertText(page, from, end, false);
    }
    return end + 2;
  }
}
