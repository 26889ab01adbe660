package dev.newsmill.extract;

import dev.newsmill.extract.CreditRegions.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Element;

/** Reads the dates that a page shows with its article. */
final class VisibleDates {
  /**
   * A date with what the page says of it.
   *
   * @param marked whether the markup or the wording gives it the form of a credit
   */
  record VisibleDate(
      DateMention date, DateLabel label, Place place, boolean insideArticle, boolean marked) {}

  private static final Set<String> DATE_NAMES =
      TextUtils.wordSet(
          "date datum fecha time published pubdate posted created timestamp dateline");
  private static final Pattern UNTIL = Pattern.compile(" ?(?:[-–]|bis|to|au|al) ?");
  private static final int MAX_LABEL_LENGTH = 22;
  private static final int MAX_DATELINE_LENGTH = 90;
  private static final int MAX_LINES = 1000;

  /** More days than this without a label belong to a list of other stories. */
  private static final int MAX_DAYS = 2;

  private final CreditRegions credits;
  private final CreditFilter creditFilter;
  private final DateFinder finder;
  private final Map<Place, List<VisibleDate>> found = new EnumMap<>(Place.class);

  VisibleDates(CreditRegions credits, DateFinder finder) {
    this.credits = credits;
    this.finder = finder;
    creditFilter = credits.creditFilter();
  }

  /** The dates in a place near the article, the likeliest first. Most pages need only the head. */
  List<VisibleDate> near(Place place) {
    return found.computeIfAbsent(
        place,
        unused ->
            switch (place) {
              case HEAD ->
                  in(place).sorted(Comparator.comparing(VisibleDates::mayBeStandfirst)).toList();
              case FOOT -> Stream.concat(dateline(), unlessListed(in(place))).toList();
              default -> unlessListed(in(place)).toList();
            });
  }

  /** The dates that are plainly the article's, however far from its text they stand. */
  Stream<DateMention> anywhere() {
    return credits
        .lines(Place.ANYWHERE)
        .limit(MAX_LINES)
        .flatMap(line -> inLine(line, Place.ANYWHERE).filter(it -> isPlainlyOwn(it, line.box())))
        .map(VisibleDate::date);
  }

  /** The dates that microdata gives as that of publication. */
  Stream<DateMention> microdata(Place place) {
    return credits
        .microdata(place, "datePublished")
        .map(box -> box.element)
        .flatMap(element -> inAttributes(element).or(() -> finder.read(element.text())).stream());
  }

  private Stream<VisibleDate> in(Place place) {
    Stream<Box> marked =
        Stream.of(
                credits.boxes(place, e -> e.nameIs("time")),
                credits.boxes(place, e -> !e.nameIs("time") && Attributes.isNamed(e, DATE_NAMES)),
                credits.boxes(place, e -> e.nameIs("small")).filter(credits::isInHeadline))
            .flatMap(boxes -> boxes);
    return Stream.concat(
        marked.flatMap(box -> inElement(box, place)),
        credits.lines(place).flatMap(line -> inLine(line, place)));
  }

  private Stream<VisibleDate> inElement(Box box, Place place) {
    if (box.offset > 0 && isProse(credits.page().get(box.openedIn))) {
      return Stream.empty();
    }
    String text = box.element.text();
    List<DateMention> held =
        inAttributes(box.element).map(List::of).orElseGet(() -> withoutRange(finder.find(text)));
    String outside = box.offset > 0 ? credits.textBefore(box) : labelAbove(box.openedIn);
    List<VisibleDate> dates = new ArrayList<>();
    for (DateMention date : held) {
      String before =
          dates.isEmpty()
              ? outside + " " + (date.before().isEmpty() ? beforeDigits(text) : date.before())
              : date.before();
      DateLabel label = DateLabel.of(before, date, box.element);
      dates.add(new VisibleDate(date, label, place, creditFilter.isInside(box), true));
    }
    return dates.stream().filter(it -> it.label() != DateLabel.OTHER && !isToday(it, box));
  }

  private Optional<DateMention> inAttributes(Element element) {
    return Stream.of("datetime", "content", "title")
        .map(name -> Attributes.of(element, name))
        .filter(value -> !value.isEmpty())
        .flatMap(value -> finder.read(value).stream())
        .findFirst();
  }

  private Stream<VisibleDate> inLine(Paragraph line, Place place) {
    if (!DateFinder.mayHoldDate(line.text())) {
      return Stream.empty();
    }
    List<DateMention> dates = withoutRange(finder.find(credits.piecesOf(line)));
    if (dates.isEmpty() || !creditFilter.isOwn(line.box(), place)) {
      return Stream.empty();
    }
    return dates.stream()
        .map(date -> shown(date, line, place))
        .filter(it -> it.label() != DateLabel.OTHER && !isToday(it, line.box()))
        .filter(it -> DateLines.isCredit(it.date(), it.label(), line, credits.isText(line)));
  }

  private VisibleDate shown(DateMention date, Paragraph line, Place place) {
    String before = date.before().isBlank() ? labelAbove(line.index()) : date.before();
    DateLabel label = DateLabel.of(before, date, line.box().element);
    boolean marked =
        DateLines.isByline(line, date) || (place == Place.FOOT && DateLines.standsAlone(date));
    // Inside the text a date may be that of a book or a concert, so it counts as little as below
    // it.
    boolean isWeak = place == Place.HEAD && label == DateLabel.NONE && !marked && isInBody(line);
    return new VisibleDate(
        date, label, isWeak ? Place.FOOT : place, creditFilter.isInside(line.box()), marked);
  }

  private Stream<VisibleDate> dateline() {
    return credits
        .opening()
        .filter(line -> !line.isHeading())
        .flatMap(
            line ->
                finder.find(StringUtils.left(line.text(), MAX_DATELINE_LENGTH)).stream().limit(1))
        .filter(DateLines::opensStory)
        .limit(1)
        .map(date -> new VisibleDate(date, DateLabel.NONE, Place.FOOT, true, true));
  }

  private static boolean mayBeStandfirst(VisibleDate it) {
    return it.label() == DateLabel.NONE && !it.marked() && DateLines.isInPhrase(it.date());
  }

  private boolean isPlainlyOwn(VisibleDate it, Box box) {
    return it.label() == DateLabel.PUBLISHED
        || creditFilter.isInPermalink(box)
        || (it.insideArticle() && it.date().hasTime() && box.is("time"));
  }

  /** Whether it is the day of the capture, as a masthead or a page's footer shows it. */
  private boolean isToday(VisibleDate it, Box box) {
    boolean isWithArticle =
        switch (it.place()) {
          case HEAD -> true;
          case ABOVE ->
              creditFilter.isInArticleElement(box) || (it.insideArticle() && it.date().hasTime());
          case FOOT, ANYWHERE -> it.insideArticle();
        };
    return !isWithArticle
        && it.label() != DateLabel.PUBLISHED
        && finder.isDayOfCapture(it.date().day());
  }

  /** The line before, if it may be a label. No colon binds it: "Share:" belongs to some icons. */
  private String labelAbove(int paragraph) {
    String line = credits.lineBefore(paragraph);
    boolean isLabel =
        line.length() <= MAX_LABEL_LENGTH && line.chars().noneMatch(Character::isDigit);
    return isLabel ? StringUtils.stripEnd(line, ":") : "";
  }

  private boolean isProse(Paragraph line) {
    return DateLines.isProse(line, credits.isText(line));
  }

  private static String beforeDigits(String text) {
    int digit = StringUtils.indexOfAny(text, "0123456789");
    return digit < 0 ? text : text.substring(0, digit);
  }

  private static boolean isInBody(Paragraph line) {
    return line.box().selfAndAncestors(3).anyMatch(box -> box.role == Role.BODY);
  }

  private static Stream<VisibleDate> unlessListed(Stream<VisibleDate> all) {
    List<VisibleDate> dates = all.toList();
    Predicate<VisibleDate> unlabelled = it -> it.label() == DateLabel.NONE;
    long days = dates.stream().filter(unlabelled).map(it -> it.date().day()).distinct().count();
    return days > MAX_DAYS ? dates.stream().filter(unlabelled.negate()) : dates.stream();
  }

  private static List<DateMention> withoutRange(List<DateMention> dates) {
    return dates.size() == 2 && UNTIL.matcher(dates.get(1).before()).matches() ? List.of() : dates;
  }
}
