package dev.newsmill.extract;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The credits right below a page's headline. A story has them, and the heading of a listing or of a
 * notice does not.
 */
record StoryHead(@Nullable Paragraph byline, @Nullable Paragraph dateLine) {
  /** Room for a standfirst, a date and a byline. */
  private static final int REACH = 3;

  private static final int BYLINE_LENGTH = 80;
  private static final int DATE_LENGTH = 40;
  private static final Pattern DAY_AND_YEAR =
      Pattern.compile("\\b\\d\\d?\\D.*(?:19|20)\\d\\d|(?:19|20)\\d\\d\\D{1,2}\\d\\d?\\D{1,2}\\d");

  static StoryHead of(Outline outline, @Nullable Paragraph headline) {
    if (headline == null || headline.linkLength() > 0) {
      return new StoryHead(null, null);
    }
    List<Paragraph> all = outline.paragraphs();
    List<Paragraph> lines =
        all.subList(headline.index() + 1, all.size()).stream()
            .limit(REACH)
            .takeWhile(line -> !line.isHeading() && line.linkLength() < Teasers.HEADLINE_LENGTH)
            .filter(line -> !Texts.endsSentence(line.text()))
            .toList();
    return new StoryHead(
        lines.stream().filter(StoryHead::isByline).findFirst().orElse(null),
        lines.stream().filter(StoryHead::isDateLine).findFirst().orElse(null));
  }

  private static boolean isByline(Paragraph line) {
    return line.length() <= BYLINE_LENGTH && ShownBylines.opensByline(line.text());
  }

  private static boolean isDateLine(Paragraph line) {
    return line.length() <= DATE_LENGTH && DAY_AND_YEAR.matcher(line.text()).find();
  }
}
