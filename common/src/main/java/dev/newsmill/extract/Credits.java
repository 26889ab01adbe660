package dev.newsmill.extract;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The bylines and dates that a page shows at the top or the foot of its article. */
final class Credits {
  private static final Set<String> AUTHOR_WORDS = Texts.wordSet("author authors byline");
  private static final Set<String> DATE_WORDS =
      Texts.wordSet("date time published pubdate posted timestamp dateline byline meta");
  private static final Set<String> REVISION_WORDS = Texts.wordSet("update updated modified");

  /** Beyond so many paragraphs from the article, credits are those of teasers and comments. */
  private static final int REACH = 3;

  private static final int MAX_LENGTH = 150;

  /** Reading the text of an element costs as much as the element is large, so few are read. */
  private static final int MAX_CANDIDATES = 10;

  private final Outline outline;
  private final List<Paragraph> text;
  private final @Nullable Paragraph headline;
  private final boolean[] inComments;

  Credits(Outline outline, @Nullable Paragraph headline, List<Paragraph> text) {
    this.outline = outline;
    this.headline = headline;
    this.text = text;
    inComments = new boolean[outline.boxes().size()];
    for (Box box : outline.boxes()) {
      boolean comments = box.role == Role.COMMENTS && (text.isEmpty() || !box.holds(text.get(0)));
      inComments[box.index] = comments || (box.parent != null && inComments[box.parent.index]);
    }
  }

  /** Texts that may hold the date of publication, the likeliest first. */
  Stream<String> dates() {
    return Stream.of(
            elements(outline.boxes().stream(), e -> hasProperty(e, "datePublished")),
            elements(nearby(), e -> e.nameIs("time") && !isRevision(e)),
            elements(nearby(), e -> isNamed(e, DATE_WORDS) && !isRevision(e)))
        .flatMap(elements -> elements)
        .flatMap(e -> Stream.of(e.attr("datetime"), e.attr("content"), e.attr("title"), e.text()))
        .map(Texts::tidy);
  }

  /** The short lines between the headline and the text, where a date may stand unmarked. */
  Stream<String> linesBelowHeadline() {
    if (headline == null || text.isEmpty()) {
      return Stream.empty();
    }
    return outline.paragraphs().stream()
        .skip(headline.index() + 1L)
        .limit(REACH)
        .filter(line -> line.index() <= text.get(0).index() && line.length() <= MAX_LENGTH)
        .map(Paragraph::text)
        .filter(line -> !Texts.endsSentence(line));
  }

  /** Lists of texts that may name the authors, the likeliest first. */
  Stream<List<String>> bylines() {
    return Stream.concat(
        Stream.<Predicate<Element>>of(
                e -> hasProperty(e, "author"), e -> Attributes.of(e, "rel").contains("author"))
            .map(marked -> elements(nearby(), marked).map(Credits::name).toList()),
        elements(nearby(), e -> isNamed(e, AUTHOR_WORDS)).map(Credits::names));
  }

  /** The section, where it is given as microdata. */
  Stream<String> sections() {
    return elements(nearby(), e -> hasProperty(e, "articleSection")).map(Element::text);
  }

  /** From the headline into the text, then just above the headline, then just below the text. */
  private Stream<Box> nearby() {
    if (text.isEmpty()) {
      return Stream.empty();
    }
    int first = text.get(0).index();
    int last = text.get(text.size() - 1).index();
    int top = headline == null ? first : Math.min(first, headline.index());
    return Stream.of(
            between(top, first + 1), between(top - REACH, top), between(last, last + REACH))
        .flatMap(List::stream);
  }

  /** The boxes that open after the one of the first paragraph, up to the one of the second. */
  private List<Box> between(int from, int to) {
    int start = boxIndexOf(from);
    return outline.boxes().subList(start, Math.max(start, boxIndexOf(to)));
  }

  private int boxIndexOf(int paragraph) {
    if (paragraph < 0) {
      return 0;
    }
    return paragraph < outline.paragraphs().size()
        ? outline.paragraphs().get(paragraph).box().index + 1
        : outline.boxes().size();
  }

  private Stream<Element> elements(Stream<Box> boxes, Predicate<Element> wanted) {
    return boxes
        .filter(box -> box.length <= MAX_LENGTH && !inComments[box.index])
        .map(box -> box.element)
        .filter(wanted)
        .limit(MAX_CANDIDATES);
  }

  private static String name(Element author) {
    Element name = author.stream().filter(e -> hasProperty(e, "name")).findFirst().orElse(author);
    return StringUtils.defaultIfBlank(name.attr("content"), name.text());
  }

  /** Where a byline links its names, the rest of it is dates and job titles. */
  private static List<String> names(Element byline) {
    List<String> linked =
        byline.getElementsByTag("a").stream()
            .limit(MAX_CANDIDATES)
            .filter(Credits::isProfileLink)
            .map(Element::text)
            .filter(name -> !name.isEmpty())
            .toList();
    return linked.isEmpty() ? List.of(byline.text()) : linked;
  }

  private static boolean isProfileLink(Element link) {
    return Stream.of("author", "/by/", "profile", "staff", "people")
        .anyMatch(link.attr("href")::contains);
  }

  private static boolean isRevision(Element element) {
    return hasProperty(element, "dateModified")
        || (isNamed(element, REVISION_WORDS) && !element.hasClass("published"));
  }

  private static boolean hasProperty(Element element, String property) {
    return Attributes.of(element, "itemprop").contains(property);
  }

  private static boolean isNamed(Element element, Set<String> words) {
    String names = Attributes.of(element, "class") + ' ' + Attributes.of(element, "id");
    return !Collections.disjoint(words, Texts.identifierWords(names));
  }
}
