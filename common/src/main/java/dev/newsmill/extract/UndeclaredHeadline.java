package dev.newsmill.extract;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * A headline that neither the metadata nor an h1 gives: a prominent line just above the text.
 *
 * @param text the first line of the paragraph
 */
record UndeclaredHeadline(Paragraph paragraph, String text) {
  private static final Set<String> NAMES = TextUtils.wordSet("headline title");
  private static final Set<String> OTHER_NAMES =
      TextUtils.wordSet("site blog section category kicker author widget");
  private static final Pattern LARGE_FONT = Pattern.compile("[4-7]|\\+[1-4]");

  /** A byline, a date and a caption may stand between the headline and the text. */
  private static final int MAX_DISTANCE = 4;

  private static final int OPENING_PROSE = 50;
  private static final int MAX_CANDIDATES = 20;

  static Optional<UndeclaredHeadline> find(Outline outline, SiteNames site) {
    List<Paragraph> page = outline.paragraphs();
    int opening =
        page.stream()
            .filter(line -> line.prose() > OPENING_PROSE && !isInBoilerplate(line.box()))
            .mapToInt(Paragraph::index)
            .findFirst()
            .orElse(-1);
    return outline.boxes().stream()
        .filter(box -> box.openedIn <= opening && box.openedIn >= opening - MAX_DISTANCE)
        .filter(box -> box.offset == 0 && box.paragraphCount() <= 1 && isProminent(box))
        .limit(MAX_CANDIDATES)
        .filter(box -> !isInBoilerplate(box) && !Attributes.isNamed(box.element, OTHER_NAMES))
        .flatMap(box -> filledBy(box, page.get(box.openedIn)).stream())
        .filter(it -> !site.include(it.text()) && !SiteNames.isPublication(it.text()))
        .findFirst();
  }

  /** Empty if the byline or the text goes on in the same paragraph. */
  Optional<Paragraph> wholeParagraph() {
    return Optional.of(paragraph).filter(it -> it.text().equals(text));
  }

  private static Optional<UndeclaredHeadline> filledBy(Box box, Paragraph paragraph) {
    String line = StringUtils.substringBefore(paragraph.text(), '\n');
    boolean fills =
        paragraph.linkLength() == 0
            && line.length() <= DeclaredTitles.MAX_LENGTH
            && TextUtils.fold(line).equals(TextUtils.fold(box.element.text()));
    return fills ? Optional.of(new UndeclaredHeadline(paragraph, line)) : Optional.empty();
  }

  private static boolean isProminent(Box box) {
    return box.is("h2")
        || box.is("big")
        || (box.is("font") && LARGE_FONT.matcher(Attributes.of(box.element, "size")).matches())
        || Attributes.isNamed(box.element, NAMES);
  }

  private static boolean isInBoilerplate(Box box) {
    return box.selfAndAncestors().anyMatch(it -> it.role.isBoilerplate());
  }
}
