package dev.newsmill.extract;

import dev.newsmill.extract.CreditRegions.Place;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Element;

/** Reads the names in the bylines that a page shows with its article. */
final class VisibleBylines {
  private static final Set<String> AUTHOR_NAMES =
      TextUtils.wordSet("author authors authorname byline autor autoren auteur writer");

  /** "By", "Posted on 4 March by" or "Author:", at the start of a line or of one of its parts. */
  private static final Pattern LEAD_IN =
      Pattern.compile(
          ("(?:^|[|•·]\\s*|[.!?]\\s+(?=\\p{Lu})|\\d[,.]?\\s+(?:[-–—/]\\s+)?)(?=\\p{L})"
                  + "(?:(?:(?i:an? |eine? )?(?:%1$s|%2$s)\\s+)?%3$s(?:\\s?:\\s*|\\s+)"
                  + "|%2$s(?: (?:and|und|&) \\p{L}+)?\\s*[:：]\\s*)")
              .formatted(
                  CreditWords.PUBLISHED.regex, CreditWords.AUTHOR.regex, CreditWords.BY.regex));

  /** The lines of one byline are no further apart. */
  private static final int MAX_DISTANCE = 3;

  private static final int MAX_LABEL_LENGTH = 25;

  private final CreditRegions credits;
  private final AuthorNames names;

  VisibleBylines(CreditRegions credits, AuthorNames names) {
    this.credits = credits;
    this.names = names;
  }

  static boolean opensByline(String text) {
    return LEAD_IN.matcher(text).lookingAt();
  }

  /** The names in each byline, the likeliest byline first. */
  Stream<List<String>> all() {
    return Stream.of(Place.values()).flatMap(this::in);
  }

  private Stream<List<String>> in(Place place) {
    Stream<List<String>> microdata = Stream.of(marked(credits.microdata(place, "author")));
    if (place == Place.ANYWHERE) {
      return microdata;
    }
    return Stream.of(
            microdata,
            Stream.of(
                marked(credits.boxes(place, e -> e.nameIs("a") && LinkClassifier.isToAuthor(e)))),
            credits.lines(place).map(line -> afterLeadIn(line, place)),
            credits.boxes(place, e -> Attributes.isNamed(e, AUTHOR_NAMES)).map(this::named))
        .flatMap(bylines -> bylines);
  }

  /** The names in elements that each hold an author, as far as they stand together. */
  private List<String> marked(Stream<Box> authors) {
    List<Box> boxes = authors.filter(box -> !isPictureCredit(box)).toList();
    int count = Math.min(1, boxes.size());
    while (count < boxes.size()
        && Math.abs(boxes.get(count).openedIn - boxes.get(count - 1).openedIn) <= MAX_DISTANCE) {
      count++;
    }
    return names.of(boxes.stream().limit(count).map(box -> name(box.element)).toList());
  }

  private List<String> named(Box box) {
    if (isPictureCredit(box)) {
      return List.of();
    }
    List<Element> items = box.element.children();
    if (items.size() > 1
        && box.element.ownText().isEmpty()
        && items.stream().allMatch(it -> isLike(it, items.get(0)))) {
      return names.of(items.stream().map(Element::text).toList());
    }
    if (box.paragraphCount() == 0) {
      return names.ofUnmarked(withoutLeadIn(box.element.text()));
    }
    Paragraph first = credits.page().get(box.start);
    return names.ofUnmarked(withoutLeadIn(credits.piecesOf(first)));
  }

  private static boolean isLike(Element one, Element other) {
    return one.nameIs(other.normalName())
        && one.childrenSize() == 0
        && !one.className().isEmpty()
        && one.className().equals(other.className());
  }

  private List<String> afterLeadIn(Paragraph line, Place place) {
    String text = credits.piecesOf(line);
    String above = credits.lineBefore(line.index());
    Matcher lead = LEAD_IN.matcher(text);
    boolean led = lead.find();
    boolean labelled = above.length() <= MAX_LABEL_LENGTH && LEAD_IN.matcher(above + ' ').matches();
    if (!(led || labelled) || !credits.creditFilter().isOwn(line.box(), place)) {
      return List.of();
    }
    String rest = led ? text.substring(lead.end()) : text;
    // As in "By Monday, Ann Lee had left."
    boolean isSentence =
        credits.isText(line)
            && TextUtils.endsSentence(rest)
            && CreditWords.BY.occursIn(led ? lead.group() : above);
    return isSentence ? List.of() : names.ofUnmarked(rest);
  }

  private boolean isPictureCredit(Box box) {
    String before = StringUtils.right(credits.textBefore(box), MAX_LABEL_LENGTH);
    return CreditWords.PICTURE.lastEndIn(before) > CreditWords.AUTHOR.lastEndIn(before);
  }

  static String withoutLeadIn(String text) {
    Matcher lead = LEAD_IN.matcher(text);
    return lead.find() ? text.substring(lead.end()) : text;
  }

  private static String name(Element author) {
    Element name =
        author.stream()
            .filter(e -> Attributes.hasProperty(e, "name") || e.hasClass("fn"))
            .findFirst()
            .orElse(author);
    return StringUtils.defaultIfBlank(name.attr("content"), name.text());
  }
}
