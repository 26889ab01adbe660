package dev.newsmill.similarity.results;

import static java.util.Objects.requireNonNull;

import dev.newsmill.Internal;
import dev.newsmill.articles.Heading;
import dev.newsmill.job.TextTable;
import dev.newsmill.report.Block;
import dev.newsmill.report.Coverage;
import dev.newsmill.report.Numbers;
import dev.newsmill.report.Report;
import dev.newsmill.similarity.stories.Assignment;
import dev.newsmill.similarity.stories.StoryMembers;
import dev.newsmill.similarity.stories.StoryProfile;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The stories of a run.
 *
 * @param counts for the summary
 * @param largest of those with more than one article
 */
@Internal
public record StoryFinding(Map<String, Long> counts, String lead, List<StoryProfile> largest)
    implements Finding {
  private static final int MAX_PRINTED = 5;
  private static final int TERMINAL_TITLE = 60;
  private static final int REPORT_TITLE = 160;
  private static final int MAX_NAMED_FIRST = 3;
  private static final DateTimeFormatter MINUTE =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

  public static StoryFinding of(Assignment stories, long undated, List<StoryProfile> largest) {
    long single = IntStream.range(0, stories.listed()).filter(it -> stories.size(it) == 1).count();
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("stories", (long) stories.listed());
    counts.put("stories_of_one_article", single);
    counts.put("stories_continued", (long) stories.continued());
    counts.put("articles_without_date", undated);
    String lead =
        "%s, %s with more than one article%s."
            .formatted(
                Numbers.count(stories.listed()),
                Numbers.count(stories.listed() - single),
                stories.continued() == 0
                    ? ""
                    : " and %s from the previous run"
                        .formatted(Numbers.count(stories.continued())));
    return new StoryFinding(counts, "Stories: " + lead, largest);
  }

  @Override
  public List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(lead));
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("Articles", "Outlets", "Began", "Largest stories"));
    for (StoryProfile story : largest.subList(0, Math.min(MAX_PRINTED, largest.size()))) {
      table.add(
          List.of(
              Numbers.count(story.articles()),
              story.sources().isEmpty() ? "" : Numbers.count(story.sources().size()),
              story.first() == null ? "" : day(story.first()).toString(),
              StringUtils.abbreviate(story.title(), "…", TERMINAL_TITLE)));
    }
    if (!largest.isEmpty()) {
      lines.add("");
      lines.addAll(TextTable.lines(table));
    }
    return lines;
  }

  @Override
  public List<Report.Section> sections() {
    String note = lead + " All are in stories/, and their articles in article_stories/.";
    List<StoryProfile> dated = largest.stream().filter(story -> story.first() != null).toList();
    List<Block.Span> spans = dated.stream().map(StoryFinding::span).toList();
    // A click on a span finds its story by its place, so the undated ones come last.
    List<Coverage.Item> items =
        Stream.concat(dated.stream(), largest.stream().filter(story -> story.first() == null))
            .map(StoryFinding::item)
            .toList();
    List<Block.Chart> charts =
        spans.isEmpty() ? List.of() : List.of(Block.Chart.spans("When they ran", spans));
    return List.of(new Report.Section("The largest stories", note, new Coverage(charts, items)));
  }

  private static Block.Span span(StoryProfile story) {
    return new Block.Span(
        StringUtils.abbreviate(story.title(), "…", TERMINAL_TITLE),
        day(requireNonNull(story.first())).toString(),
        day(requireNonNull(story.last())).plusDays(1).toString(),
        size(story) + ", " + dates(story));
  }

  private static Coverage.Item item(StoryProfile story) {
    long more =
        story.sources().size()
            - story.openers().stream()
                .flatMap(it -> it.heading().outlet().stream())
                .distinct()
                .count();
    return new Coverage.Item(
        StringUtils.abbreviate(story.title(), "…", REPORT_TITLE),
        Stream.of(size(story), dates(story), whoWasFirst(story))
            .filter(fact -> !fact.isEmpty())
            .collect(Collectors.joining(" · ")),
        String.join(", ", story.words()),
        story.openers().stream().map(StoryFinding::link).toList(),
        more > 0 ? "and " + Numbers.count(more, "further outlet") : "");
  }

  private static Block.Link link(StoryMembers.Member member) {
    Heading heading = member.heading();
    return new Block.Link(
        StringUtils.abbreviate(member.headline(), "…", REPORT_TITLE),
        StringUtils.defaultString(heading.url()),
        Stream.concat(
                heading.outlet().stream(),
                Stream.ofNullable(heading.published()).map(StoryFinding::time))
            .collect(Collectors.joining(", ")));
  }

  private static String size(StoryProfile story) {
    return Numbers.count(story.articles(), "article")
        + (story.sources().isEmpty()
            ? ""
            : " from " + Numbers.count(story.sources().size(), "outlet"));
  }

  private static String dates(StoryProfile story) {
    return Stream.of(story.first(), story.last())
        .filter(Objects::nonNull)
        .map(time -> day(time).toString())
        .distinct()
        .collect(Collectors.joining(" to "));
  }

  /** An article with a day and no time may have come before any other of that day. */
  private static String whoWasFirst(StoryProfile story) {
    Instant first = story.first();
    if (first == null
        || story.sources().size() < 2
        || story.openers().get(0).heading().outlet().isEmpty()) {
      return "";
    }
    List<String> outlets =
        story.openers().stream()
            .map(StoryMembers.Member::heading)
            .filter(it -> it.published() != null && isAsEarly(it.published(), first))
            .flatMap(it -> it.outlet().stream())
            .distinct()
            .toList();
    if (outlets.size() == 1) {
      return "first in " + outlets.get(0);
    }
    return "first in %s%s, %s"
        .formatted(
            String.join(", ", outlets.subList(0, Math.min(MAX_NAMED_FIRST, outlets.size()))),
            outlets.size() > MAX_NAMED_FIRST ? " and others" : "",
            hasTime(first) ? "at the same time" : "on the same day");
  }

  private static boolean isAsEarly(Instant time, Instant first) {
    return hasTime(first) ? time.equals(first) : day(time).equals(day(first));
  }

  private static boolean hasTime(Instant time) {
    return !time.equals(time.truncatedTo(ChronoUnit.DAYS));
  }

  private static String time(Instant time) {
    return hasTime(time) ? MINUTE.format(time) : day(time).toString();
  }

  private static LocalDate day(Instant time) {
    return LocalDate.ofInstant(time, ZoneOffset.UTC);
  }
}
