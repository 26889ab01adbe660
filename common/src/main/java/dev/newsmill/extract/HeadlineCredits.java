package dev.newsmill.extract;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The credits right below a page's headline. A story has them, and the heading of a listing or of a
 * notice does not.
 */
record HeadlineCredits(@Nullable Paragraph byline, @Nullable Paragraph dateLine) {
  /** Room for a standfirst, a date and a byline. */
  private static final int MAX_DISTANCE = 3;

  private static final int BYLINE_LENGTH = 80;
  private static final int DATE_LENGTH = 40;
  private static final Pattern DAY_AND_YEAR =
      Pattern.compile("\\b\\d\\d?\\D.*(?:19|20)\\d\\d|(?:19|20)\\d\\d\\D{1,2}\\d\\d?\\D{1,2}\\d");

  static HeadlineCredits of(Outline outline, @Nullable Paragraph headline) {
    if (headline == null || headline.linkLength() > 0) {
      return new HeadlineCredits(null, null);
    }
    List<Paragraph> all = outline.paragraphs();
    List<Paragraph> lines =
        all.subList(headline.index() + 1, all.size()).stream()
            .limit(MAX_DISTANCE)
            .takeWhile(line -> !line.isHeading() && line.linkLength() < Teasers.HEADLINE_LENGTH)
            .filter(line -> !TextUtils.endsSentence(line.text()))
            .toList();
    return new HeadlineCredits(
        lines.stream().filter(HeadlineCredits::isByline).findFirst().orElse(null),
        lines.stream().filter(HeadlineCredits::isDateLine).findFirst().orElse(null));
  }

  private static boolean isByline(Paragraph line) {
    return line.length() <= BYLINE_LENGTH && VisibleBylines.opensByline(line.text());
  }

  private static boolean isDateLine(Paragraph line) {
    return line.length() <= DATE_LENGTH && DAY_AND_YEAR.matcher(line.text()).find();
  }
}
