package dev.newsmill.extract;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Takes the names of the authors from the best source that has any. */
final class Authors {
  private static final int MAX_BYLINE_LENGTH = 300;
  private static final int MAX_NAME_WORDS = 6;

  private static final Pattern LEAD_IN =
      Pattern.compile(
          "^(?:(?i:(?:\\p{L}+ )?by)|[Vv]on|[Pp][ao]r|[Dd]oor|di|[Aa]v)[: ]+|^\\p{L}{1,12} ?[:：] ?");

  /** After one of these a byline goes on to the date or the publisher. */
  private static final Pattern TAIL =
      Pattern.compile("(?: [-–—/@]| ?[|•·(]| on (?=\\S+ \\d|\\d)).*");

  /** Addresses, handles and dates, which sites put where a name belongs. */
  private static final Pattern NOT_A_NAME = Pattern.compile("[/@]|\\d\\d|^\\P{L}*$");

  private Authors() {}

  static List<String> of(Metadata metadata, Credits credits) {
    Stream<Stream<String>> declared =
        Stream.of(
            metadata.linkedData().values("author"),
            metadata.meta("author"),
            metadata.meta("article:author"),
            metadata.meta("byl", "dc.creator", "parsely-author", "sailthru.author"));
    return Stream.concat(declared.map(Stream::toList), credits.bylines())
        .map(Authors::names)
        .filter(names -> !names.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static List<String> names(List<String> bylines) {
    Set<String> seen = new HashSet<>();
    return bylines.stream()
        .filter(byline -> byline.length() <= MAX_BYLINE_LENGTH && !byline.startsWith("http"))
        .map(byline -> LEAD_IN.matcher(Texts.tidy(byline)).replaceFirst(""))
        .map(byline -> TAIL.matcher(byline).replaceFirst(""))
        .flatMap(byline -> Bylines.names(byline).stream())
        .filter(name -> isName(name) && seen.add(Texts.fold(name)))
        .toList();
  }

  private static boolean isName(String text) {
    return StringUtils.countMatches(text, ' ') < MAX_NAME_WORDS && !NOT_A_NAME.matcher(text).find();
  }
}
