package dev.newsmill.extract;

import dev.newsmill.extract.Credits.Place;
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
final class ShownDates {
  /**
   * A date with what the page says of it.
   *
   * @param marked whether the markup or the wording gives it the form of a credit
   */
  record ShownDate(
      DateMention date, DateLabel label, Place place, boolean insideArticle, boolean marked) {}

  private static final Set<String> DATE_NAMES =
      Texts.wordSet("date datum fecha time published pubdate posted created timestamp dateline");
  private static final Pattern UNTIL = Pattern.compile(" ?(?:[-–]|bis|to|au|al) ?");
  private static final int MAX_LABEL_LENGTH = 22;
  private static final int MAX_DATELINE_LENGTH = 90;
  private static final int MAX_LINES = 1000;

  /** More days than this without a label belong to a list of other stories. */
  private static final int MAX_DAYS = 2;

  private final Credits credits;
  private final Ownership ownership;
  private final DateFinder finder;
  private final Map<Place, List<ShownDate>> found = new EnumMap<>(Place.class);

  ShownDates(Credits credits, DateFinder finder) {
    this.credits = credits;
    this.finder = finder;
    ownership = credits.ownership();
  }

  /** The dates in a place near the article, the likeliest first. Most pages need only the head. */
  List<ShownDate> near(Place place) {
    return found.computeIfAbsent(
        place,
        unused ->
            switch (place) {
              case HEAD ->
                  in(place).sorted(Comparator.comparing(ShownDates::mayBeStandfirst)).toList();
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
        .map(ShownDate::date);
  }

  /** The dates that microdata gives as that of publication. */
  Stream<DateMention> microdata(Place place) {
    return credits
        .microdata(place, "datePublished")
        .map(box -> box.element)
        .flatMap(element -> inAttributes(element).or(() -> finder.read(element.text())).stream());
  }

  private Stream<ShownDate> in(Place place) {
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

  private Stream<ShownDate> inElement(Box box, Place place) {
    if (box.offset > 0 && isProse(credits.page().get(box.openedIn))) {
      return Stream.empty();
    }
    String text = box.element.text();
    List<DateMention> held =
        inAttributes(box.element).map(List::of).orElseGet(() -> withoutRange(finder.find(text)));
    String outside = box.offset > 0 ? credits.textBefore(box) : labelAbove(box.openedIn);
    List<ShownDate> dates = new ArrayList<>();
    for (DateMention date : held) {
      String before =
          dates.isEmpty()
              ? outside + " " + (date.before().isEmpty() ? beforeDigits(text) : date.before())
              : date.before();
      DateLabel label = DateLabel.of(before, date, box.element);
      dates.add(new ShownDate(date, label, place, ownership.isInside(box), true));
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

  private Stream<ShownDate> inLine(Paragraph line, Place place) {
    if (!DateFinder.mayHoldDate(line.text())) {
      return Stream.empty();
    }
    List<DateMention> dates = withoutRange(finder.find(credits.piecesOf(line)));
    if (dates.isEmpty() || !ownership.isOwn(line.box(), place)) {
      return Stream.empty();
    }
    return dates.stream()
        .map(date -> shown(date, line, place))
        .filter(it -> it.label() != DateLabel.OTHER && !isToday(it, line.box()))
        .filter(it -> DateLines.isCredit(it.date(), it.label(), line, credits.isText(line)));
  }

  private ShownDate shown(DateMention date, Paragraph line, Place place) {
    String before = date.before().isBlank() ? labelAbove(line.index()) : date.before();
    DateLabel label = DateLabel.of(before, date, line.box().element);
    boolean marked =
        DateLines.isByline(line, date) || (place == Place.FOOT && DateLines.standsAlone(date));
    // Inside the text a date may be that of a book or a concert, so it counts as little as below
    // it.
    boolean isWeak = place == Place.HEAD && label == DateLabel.NONE && !marked && isInBody(line);
    return new ShownDate(
        date, label, isWeak ? Place.FOOT : place, ownership.isInside(line.box()), marked);
  }

  private Stream<ShownDate> dateline() {
    return credits
        .opening()
        .filter(line -> !line.isHeading())
        .flatMap(
            line ->
                finder.find(StringUtils.left(line.text(), MAX_DATELINE_LENGTH)).stream().limit(1))
        .filter(DateLines::opensStory)
        .limit(1)
        .map(date -> new ShownDate(date, DateLabel.NONE, Place.FOOT, true, true));
  }

  private static boolean mayBeStandfirst(ShownDate it) {
    return it.label() == DateLabel.NONE && !it.marked() && DateLines.isInPhrase(it.date());
  }

  private boolean isPlainlyOwn(ShownDate it, Box box) {
    return it.label() == DateLabel.PUBLISHED
        || ownership.isInPermalink(box)
        || (it.insideArticle() && it.date().hasTime() && box.is("time"));
  }

  /** Whether it is the day of the capture, as a masthead or a page's footer shows it. */
  private boolean isToday(ShownDate it, Box box) {
    boolean isWithArticle =
        switch (it.place()) {
          case HEAD -> true;
          case ABOVE ->
              ownership.isInArticleElement(box) || (it.insideArticle() && it.date().hasTime());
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
    return Ownership.ancestors(line.box()).limit(3).anyMatch(box -> box.role == Role.BODY);
  }

  private static Stream<ShownDate> unlessListed(Stream<ShownDate> all) {
    List<ShownDate> dates = all.toList();
    Predicate<ShownDate> unlabelled = it -> it.label() == DateLabel.NONE;
    long days = dates.stream().filter(unlabelled).map(it -> it.date().day()).distinct().count();
    return days > MAX_DAYS ? dates.stream().filter(unlabelled.negate()) : dates.stream();
  }

  private static List<DateMention> withoutRange(List<DateMention> dates) {
    return dates.size() == 2 && UNTIL.matcher(dates.get(1).before()).matches() ? List.of() : dates;
  }
}
