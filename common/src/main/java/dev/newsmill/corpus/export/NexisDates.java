package dev.newsmill.corpus.export;

import dev.newsmill.corpus.dates.DateParser;
import java.util.regex.Pattern;

/** The line below an outlet's name, as in "May 2, 2002, Thursday, 1ST EDITION". */
final class NexisDates {
  /** As magazines have it: "March 2010", "Spring, 2010". */
  private static final Pattern ISSUE =
      Pattern.compile("(?:\\p{L}+[ ,/-]+){1,3}(?:19|20)\\d\\d(?:[ ,].{0,40})?");

  /** An edition's name or number would be taken for a time that cannot be read. */
  private static final Pattern EDITION = Pattern.compile("(?<=\\d{4})(?!\\d)(?!.*\\d[:h]\\d\\d).*");

  private static final int MAX_LENGTH = 160;

  private NexisDates() {}

  static boolean isDateLine(String line) {
    return line.length() <= MAX_LENGTH
        && !line.regionMatches(true, 0, "copyright", 0, 9)
        && (DateParser.isOnlyADate(in(line))
            || (ISSUE.matcher(line).matches() && namesAMonthOrSeason(line)));
  }

  static String in(String line) {
    String date = EDITION.matcher(line).replaceFirst("");
    return DateParser.isOnlyADate(date) ? date : line;
  }

  private static boolean namesAMonthOrSeason(String line) {
    String first = line.split("[ ,/-]", 2)[0];
    return NexisField.isListed(first, "season") || DateParser.isOnlyADate("1 " + first + " 2000");
  }
}
