package dev.newsmill.extract;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.NodeTraversor;

/** Cuts a page into paragraphs in one walk, much as a browser lays it out. */
final class OutlineReader implements NodeFilter {
  private static final Set<String> TEXTLESS_TAGS =
      TextUtils.wordSet(
          """
          head title script style template svg canvas iframe object noembed noframes
          select datalist textarea button rt rp rtc
          """);
  private static final Set<String> BLOCK_TAGS =
      TextUtils.wordSet(
          """
          address article aside blockquote body caption center dd details dialog div dl dt fieldset
          figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu nav
          noscript ol p pre section summary table tr ul video audio
          """);

  /** Shorter cells are data, and share a line with their row. Longer ones lay out the page. */
  private static final int DATA_CELL_LENGTH = 100;

  private final Document page;
  private final RoleClassifier roles = new RoleClassifier();
  private final List<Paragraph> paragraphs = new ArrayList<>();
  private final List<Box> boxes = new ArrayList<>();
  private final Deque<Box> openBoxes = new ArrayDeque<>();
  private final Deque<Box> openBlocks = new ArrayDeque<>();
  private final Deque<Box> openLinks = new ArrayDeque<>();
  private boolean pictureSinceText;

  // The paragraph being read.
  private final StringBuilder text = new StringBuilder();
  private int length;
  private int linkLength;
  private int longestLink;
  private String href = "";
  private boolean afterSpace;
  private boolean belowPicture;
  private boolean spaceDue;
  private boolean lineBreakDue;

  /** The innermost box around the text so far. */
  private Box owner;

  /** The innermost box that has been open ever since the text began. */
  private Box unclosed;

  OutlineReader(Document page) {
    this.page = page;
    owner = new Box(page, null, Role.UNKNOWN, 0);
    unclosed = owner;
    boxes.add(owner);
    openBoxes.push(owner);
    openBlocks.push(owner);
  }

  Outline read() {
    page.childNodes().forEach(child -> NodeTraversor.filter(this, child));
    endParagraph();
    paragraphs.forEach(paragraph -> paragraph.box().add(paragraph));
    for (int i = boxes.size() - 1; i >= 0; i--) {
      Box box = boxes.get(i);
      if (box.parent != null) {
        box.parent.add(box);
      }
    }
    return new Outline(paragraphs, boxes);
  }

  @Override
  public FilterResult head(Node node, int depth) {
    if (node instanceof TextNode run) {
      append(run.getWholeText());
    } else if (node instanceof Element element) {
      return open(element);
    }
    return FilterResult.CONTINUE;
  }

  @Override
  public FilterResult tail(Node node, int depth) {
    if (node instanceof Element) {
      close();
    }
    return FilterResult.CONTINUE;
  }

  private FilterResult open(Element element) {
    String tag = element.normalName();
    if (TEXTLESS_TAGS.contains(tag)) {
      return FilterResult.SKIP_ENTIRELY;
    }
    Role role = roles.of(element);
    boolean block = BLOCK_TAGS.contains(tag);
    if (role == Role.HIDDEN && !block && !text.isEmpty()) {
      return FilterResult.SKIP_ENTIRELY;
    }
    if (block || (tag.equals("br") && lineBreakDue)) {
      endParagraph();
    } else if (tag.equals("br")) {
      lineBreakDue = true;
    }
    Box box = new Box(element, openBoxes.element(), role, boxes.size());
    box.openedIn = paragraphs.size();
    box.offset = text.length();
    boxes.add(box);
    openBoxes.push(box);
    pictureSinceText |= box.hasPicture;
    if (block) {
      openBlocks.push(box);
    }
    if (isLink(box)) {
      openLinks.push(box);
    }
    return FilterResult.CONTINUE;
  }

  private void close() {
    Box box = openBoxes.pop();
    if (isLink(box)) {
      openLinks.pop();
    }
    if (box.equals(openBlocks.element())) {
      endParagraph();
      openBlocks.pop();
    } else if (box.is("td") || box.is("th")) {
      spaceDue = true;
      if (length > DATA_CELL_LENGTH || box.element.childrenSize() > 2) {
        endParagraph();
      }
    } else if (box.role.isBoilerplate() && box.equals(unclosed) && !box.is("a")) {
      // An inline caption or byline that opens a paragraph must not cling to the text after it.
      endParagraph();
    }
    if (box.equals(unclosed)) {
      unclosed = openBoxes.element();
    }
  }

  private void append(String run) {
    boolean preformatted = openBlocks.element().is("pre");
    int added = 0;
    int i = 0;
    while (i < run.length()) {
      char c = run.charAt(i);
      if (TextUtils.isSpace(c)) {
        spaceDue = true;
        lineBreakDue |= preformatted && c == '\n';
        i++;
      } else if (TextUtils.isInvisible(c)) {
        i++;
      } else {
        // More white space than one blank only indents the markup.
        separate(i == 1 && run.charAt(0) != '\n');
        int start = i;
        for (; i < run.length() && isWrittenAsItIs(run, i); i++) {
          added += run.charAt(i) == ' ' ? 0 : TextUtils.weight(run.charAt(i));
        }
        text.append(run.substring(start, i));
      }
    }
    if (added > 0) {
      owner = unclosed;
      pictureSinceText = false;
      length += added;
      // An address that is spelt out is there to be read, not to navigate by.
      if (!openLinks.isEmpty() && !run.startsWith("http") && !run.startsWith("www.")) {
        addLink(added);
      }
    }
  }

  /** Begins a paragraph, or writes the space that is due within one. */
  private void separate(boolean afterBlank) {
    if (text.isEmpty()) {
      unclosed = openBoxes.element();
      belowPicture = pictureSinceText;
      afterSpace = afterBlank;
    } else if (lineBreakDue || spaceDue) {
      text.append(lineBreakDue ? '\n' : ' ');
    }
    spaceDue = false;
    lineBreakDue = false;
  }

  /** Words and the single blanks between them are copied in one piece. */
  private static boolean isWrittenAsItIs(String run, int at) {
    char c = run.charAt(at) == ' ' && at + 1 < run.length() ? run.charAt(at + 1) : run.charAt(at);
    return !TextUtils.isSpace(c) && !TextUtils.isInvisible(c);
  }

  private void addLink(int added) {
    linkLength += added;
    if (added > longestLink) {
      longestLink = added;
      href = Attributes.of(openLinks.element().element, "href");
    }
  }

  private void endParagraph() {
    if (!text.isEmpty()) {
      int initials = DropCaps.before(paragraph(), paragraphs);
      if (initials > 0) {
        prependDropCap(initials);
      }
      paragraphs.add(paragraph());
    }
    text.setLength(0);
    length = 0;
    linkLength = 0;
    longestLink = 0;
    href = "";
  }

  private Paragraph paragraph() {
    Box block = openBlocks.element();
    return new Paragraph(
        paragraphs.size(), text.toString(), owner, block, length, linkLength, href, belowPicture);
  }

  /** Puts a drop cap, which the last paragraphs hold, before the text being read. */
  private void prependDropCap(int initials) {
    int rest = paragraphs.size();
    Paragraph initial = paragraphs.get(rest - 1);
    String opening = afterSpace ? initial.text() + ' ' : initial.text();
    text.insert(0, opening);
    length += initial.length();
    paragraphs.subList(rest - initials, rest).clear();
    for (int i = boxes.size() - 1; i >= 0 && boxes.get(i).openedIn > paragraphs.size(); i--) {
      Box box = boxes.get(i);
      box.offset = box.openedIn == rest ? box.offset + opening.length() : 0;
      box.openedIn = paragraphs.size();
    }
  }

  private static boolean isLink(Box box) {
    return box.is("a") && box.element.hasAttr("href");
  }
}
