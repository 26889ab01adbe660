package dev.newsmill.extract;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The regions around an article in which a page shows its credits: the byline and the date. */
final class CreditRegions {
  /** Where credits stand, the likeliest place first. */
  enum Place {
    /** From the headline into the start of the text. */
    HEAD,
    /** Just above the headline. */
    ABOVE,
    /** From the end of the text to the next heading. */
    FOOT,
    /** Anywhere on the page. */
    ANYWHERE;

    static final List<Place> NEAR = List.of(HEAD, ABOVE, FOOT);
  }

  /** A longer line or element is running text. */
  static final int MAX_LENGTH = 200;

  // In paragraphs. Buttons and tags make many short ones.
  private static final int MAX_LINES_BELOW = 25;
  private static final int MAX_LINES_ABOVE = 5;
  private static final int MAX_LINES_INTO_TEXT = 4;

  /** Reading the text of an element costs as much as the element is large, so few are read. */
  private static final int MAX_CANDIDATES = 20;

  private static final int MAX_BOXES = 1000;

  private final Outline outline;
  private final List<Paragraph> text;
  private final @Nullable Paragraph headline;
  private final CreditFilter creditFilter;
  private final BitSet inText = new BitSet();
  private final Map<Place, List<Paragraph>> lines = new EnumMap<>(Place.class);

  CreditRegions(Outline outline, @Nullable Paragraph headline, List<Paragraph> text, String url) {
    this.outline = outline;
    this.headline = headline;
    this.text = text;
    text.forEach(line -> inText.set(line.index()));
    creditFilter = new CreditFilter(outline, headline, text, url);
    lines.put(Place.ANYWHERE, outline.paragraphs());
    Paragraph top = headline != null ? headline : text.isEmpty() ? null : text.get(0);
    if (top != null) {
      lines.put(Place.HEAD, head(top.index()));
      List<Paragraph> above = new ArrayList<>(between(top.index() - MAX_LINES_ABOVE, top.index()));
      Collections.reverse(above);
      lines.put(Place.ABOVE, above);
      lines.put(Place.FOOT, text.isEmpty() ? List.of() : foot());
    }
  }

  /** The short lines in that place, the nearest first, which may still be a teaser's. */
  Stream<Paragraph> lines(Place place) {
    return lines.getOrDefault(place, List.of()).stream()
        .filter(line -> headline == null || line.index() != headline.index())
        .filter(line -> line.length() <= (isText(line) ? MAX_LENGTH : 2 * MAX_LENGTH));
  }

  /** All the text of the page, the article's or not. */
  List<Paragraph> page() {
    return outline.paragraphs();
  }

  boolean isText(Paragraph line) {
    return inText.get(line.index());
  }

  boolean isInHeadline(Box box) {
    return headline != null && box.openedIn == headline.index();
  }

  CreditFilter creditFilter() {
    return creditFilter;
  }

  /** The article's own small elements of some kind in that place, the nearest first. */
  Stream<Box> boxes(Place place, Predicate<Element> wanted) {
    Stream<Box> boxes =
        place == Place.ANYWHERE
            ? outline.boxes().stream()
            : lines.getOrDefault(place, List.of()).stream()
                .flatMap(line -> openedIn(line).stream())
                .limit(MAX_BOXES);
    return boxes
        .filter(box -> box.length <= MAX_LENGTH && wanted.test(box.element))
        .limit(MAX_CANDIDATES)
        .filter(box -> creditFilter.isOwn(box, place));
  }

  /** The article's own elements in that place that have a microdata property. */
  Stream<Box> microdata(Place place, String property) {
    return boxes(place, element -> Attributes.hasProperty(element, property));
  }

  /** The section, where it is given as microdata. */
  Stream<String> sections() {
    return Place.NEAR.stream()
        .flatMap(place -> microdata(place, "articleSection"))
        .map(box -> box.element.text());
  }

  /** The standfirst and the first paragraphs of the text, which may open with a dateline. */
  Stream<Paragraph> opening() {
    return Stream.concat(
        text.stream().limit(MAX_LINES_INTO_TEXT),
        lines(Place.HEAD).filter(line -> creditFilter.isOwn(line.box(), Place.HEAD)));
  }

  /** The text of a line, with a line break wherever an element starts. */
  String piecesOf(Paragraph line) {
    StringBuilder pieces = new StringBuilder();
    int done = 0;
    for (Box box : openedIn(line)) {
      if (box.offset > done && box.offset < line.text().length() && !box.is("sup")) {
        pieces.append(line.text(), done, box.offset).append('\n');
        done = box.offset;
      }
    }
    return pieces.append(line.text(), done, line.text().length()).toString();
  }

  /** What stands before the element on its line. */
  String textBefore(Box box) {
    return box.offset == 0 ? "" : StringUtils.left(page().get(box.openedIn).text(), box.offset);
  }

  String lineBefore(int index) {
    return between(index - 1, index).stream()
        .filter(line -> !line.equals(headline))
        .map(Paragraph::text)
        .findFirst()
        .orElse("");
  }

  private List<Paragraph> head(int top) {
    // The first long paragraph may be a standfirst, with the byline below it.
    int end =
        text.stream()
            .filter(line -> line.index() > top && line.length() > MAX_LENGTH / 2)
            .skip(1)
            .findFirst()
            .map(Paragraph::index)
            .orElse(text.isEmpty() ? top + MAX_LINES_INTO_TEXT : text.get(text.size() - 1).index());
    int start = text.isEmpty() ? top : text.get(0).index();
    return Stream.concat(
            between(top, Math.min(Math.max(end, top) + 1, top + MAX_LINES_BELOW)).stream(),
            between(Math.max(top + MAX_LINES_BELOW, start - MAX_LINES_ABOVE), start + 1).stream())
        .toList();
  }

  private List<Paragraph> foot() {
    int last = text.get(text.size() - 1).index();
    List<Paragraph> foot =
        new ArrayList<>(
            between(Math.max(text.get(0).index(), last + 1 - MAX_LINES_INTO_TEXT), last + 1));
    // A heading mostly opens comments or teasers.
    boolean belowHeading = false;
    for (Paragraph line : between(last + 1, last + MAX_LINES_BELOW)) {
      belowHeading |=
          line.isHeading() && !line.text().endsWith(":") && !creditFilter.isInFooter(line);
      if (!belowHeading
          || (creditFilter.isInArticleElement(line.box()) && creditFilter.isInFooter(line))) {
        foot.add(line);
      }
    }
    return foot;
  }

  private List<Paragraph> between(int from, int to) {
    int end = Math.max(0, Math.min(to, outline.paragraphs().size()));
    return outline.paragraphs().subList(Math.min(Math.max(0, from), end), end);
  }

  private List<Box> openedIn(Paragraph line) {
    return outline.boxes().subList(firstOpenedIn(line.index()), firstOpenedIn(line.index() + 1));
  }

  private int firstOpenedIn(int paragraph) {
    int low = 0;
    int high = outline.boxes().size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (outline.boxes().get(middle).openedIn < paragraph) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
