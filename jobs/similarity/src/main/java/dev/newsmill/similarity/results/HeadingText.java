package dev.newsmill.similarity.results;

import dev.newsmill.articles.Heading;
import dev.newsmill.report.Block;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;

/** Formats headings and scores for the terminal and the report. */
final class HeadingText {
  private static final int TERMINAL_TITLE = 60;
  private static final int REPORT_TITLE = 160;

  private HeadingText() {}

  static String score(double score) {
    return String.format(Locale.ROOT, "%.3f", score);
  }

  static String shortName(Heading heading) {
    return StringUtils.abbreviate(heading.name(), "…", TERMINAL_TITLE);
  }

  /** The id, day and section. */
  static String details(Heading heading) {
    String more = heading.dayAndSection();
    return more.isEmpty() ? heading.id() : heading.id() + ", " + more;
  }

  static Block.Link link(Heading heading) {
    return new Block.Link(
        StringUtils.abbreviate(heading.name(), "…", REPORT_TITLE),
        StringUtils.defaultString(heading.url()),
        details(heading));
  }
}
