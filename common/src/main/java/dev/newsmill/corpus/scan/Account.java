package dev.newsmill.corpus.scan;

import dev.newsmill.Internal;
import dev.newsmill.UserError;
import dev.newsmill.corpus.dates.DayOrder;
import dev.newsmill.report.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Read statistics: sums the counters of all batches into the counts and warnings of a run. */
public final class Account {
  private static final List<Count> DROP_REASONS =
      List.of(
          Count.NO_TEXT,
          Count.BROKEN,
          Count.OUTSIDE_DATES,
          Count.NO_DATE,
          Count.OTHER_LANGUAGE,
          Count.OTHER_KIND,
          Count.NOT_MATCHING);

  private final Tally total = new Tally();
  private final Settlement settlement;

  /** Fails if day and month cannot be distinguished in a file, or if no article is left. */
  public Account(Scan scan, Listing listing, List<Batch> batches, List<Tally> tallies) {
    this(scan, listing, batch -> batches.get(batch).continuesAFile(), tallies);
  }

  /** For the partitions of one DataFrame. */
  @Internal
  public Account(Scan scan, List<Tally> tallies) {
    this(scan, new Listing(List.of(), List.of()), partition -> partition > 0, tallies);
  }

  private Account(Scan scan, Listing listing, IntPredicate continuesAFile, List<Tally> tallies) {
    listing.addTo(total);
    List<SplitOffset> offsets = new ArrayList<>();
    SplitOffset next = SplitOffset.NONE;
    for (int i = 0; i < tallies.size(); i++) {
      SplitOffset offset = continuesAFile.test(i) ? next : SplitOffset.NONE;
      Tally tally = tallies.get(i);
      offsets.add(offset);
      total.add(tally, offset);
      next = offset.plus(new SplitOffset(tally.lines, tally.get(Count.ROWS)));
    }
    Set<String> monthFirstFiles = new HashSet<>();
    total.evidence.forEach(
        (file, evidence) -> {
          boolean undecided = total.partial && evidence.isUndecided();
          if (undecided) {
            total.doubts.add(
                "the rows so far do not tell day from month, and are shown with the day first. A job goes by all rows; to be sure, add --date-format dmy or mdy.",
                file);
          }
          DayOrder order = undecided ? DayOrder.DAY_FIRST : evidence.decide();
          total.dates.add(evidence.span(order));
          if (order == DayOrder.MONTH_FIRST) {
            monthFirstFiles.add(file);
          }
        });
    total.add(Count.OUTSIDE_DATES, total.dates.outside());
    settlement = new Settlement(scan, offsets, monthFirstFiles, total.languages);
    if (selected() == 0 && !total.partial) {
      throw new UserError(whyEmpty());
    }
  }

  /** Whether any row gave its own language. */
  @Internal
  public boolean declaresLanguages() {
    return total.languages.anyDeclared();
  }

  public Settlement settlement() {
    return settlement;
  }

  /**
   * Records how many of the selected rows were left out after all. Call it before {@link #kept}.
   */
  @Internal
  public void leftOut(Count reason, long rows) {
    total.add(reason, rows);
  }

  /** Records how many of the selected rows were the first of their id. */
  public void kept(long articles, long summaryOnly) {
    total.add(Count.ARTICLES, articles);
    total.add(Count.SUMMARY_ONLY, summaryOnly);
    total.add(Count.REPEATED_ID, selected() - articles);
  }

  public Map<String, Long> counts() {
    Map<String, Long> counts = new LinkedHashMap<>();
    Stream.of(Count.values()).forEach(count -> counts.put(count.label(), total.get(count)));
    return Collections.unmodifiableMap(counts);
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    Stream.of(Count.values())
        .filter(count -> total.get(count) > 0)
        .flatMap(count -> warning(count).stream())
        .forEach(warnings::add);
    warnings.addAll(doubts());
    if (total.guessedEncoding != null) {
      warnings.add(
          "Bytes that are not UTF-8 were read as windows-1252, first in %s. If letters look wrong, add --encoding."
              .formatted(total.guessedEncoding));
    }
    return warnings;
  }

  public static String summaryOnlyWarning(long articles) {
    return "Read only the title and summary of %s with no body."
        .formatted(Numbers.count(articles, "article"));
  }

  private List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    total
        .doubts
        .described()
        .forEach((doubt, files) -> doubts.add("In %s, %s".formatted(files, doubt)));
    if (total.doubts.ungrouped() > 0) {
      doubts.add(
          "There are %s like those. Check each kind of file with newsmill preview."
              .formatted(Numbers.count(total.doubts.ungrouped(), "more doubt")));
    }
    return doubts;
  }

  private Optional<String> warning(Count count) {
    long amount = total.get(count);
    String rows = Numbers.count(amount, "row");
    return Optional.ofNullable(
        switch (count) {
          case SKIPPED_FILES ->
              "Passed over %s. %s".formatted(Numbers.count(amount, "file"), skippedFiles());
          case SUMMARY_ONLY -> summaryOnlyWarning(amount);
          case UNREADABLE_DATES ->
              "Could not read the date of %s: %s. Describe it with --date-format, or choose another column with --column published=NAME."
                  .formatted(rows, examples(count));
          case UNREADABLE_TIMES ->
              "Read the day but not the time of %s: %s. Describe it with --date-format."
                  .formatted(rows, examples(count));
          case TRUNCATED_BODIES ->
              "Read %s whose body is a truncated stub: an API such as NewsAPI, or a spreadsheet, kept only its start. For the whole text, fetch the pages."
                  .formatted(rows);
          case NO_TEXT -> "Left out %s with no text.".formatted(rows);
          case OTHER_KIND ->
              "Left out %s that warc-counter found to be listings or other pages with no article. To keep them, add --all-kinds."
                  .formatted(rows);
          case BROKEN ->
              "Left out %s: %s.".formatted(Numbers.count(amount, "broken row"), examples(count));
          case NO_DATE ->
              "Left out %s with no date, as --from or --until was given.".formatted(rows);
          case REPEATED_ID ->
              "Left out %s with the id of an earlier one, or with its URL and no id. If they are no copies, choose another column with --column id=NAME."
                  .formatted(rows);
          default -> null;
        });
  }

  private long selected() {
    return total.get(Count.ROWS) - DROP_REASONS.stream().mapToLong(total::get).sum();
  }

  private String whyEmpty() {
    if (total.get(Count.OUTSIDE_DATES) > 0) {
      return "No article lies within the dates given: the input runs %s. Change --from and --until."
          .formatted(total.dates.describe().orElseThrow());
    }
    if (total.get(Count.NO_DATE) > 0) {
      return "No article has a date, so --from and --until select none. "
          + (total.get(Count.UNREADABLE_DATES) > 0
              ? warning(Count.UNREADABLE_DATES).orElseThrow()
              : "Leave them out, or name the column with --column published=NAME.")
          + doubts().stream().map(doubt -> " " + doubt).collect(Collectors.joining());
    }
    return Stream.of(
            List.of("The input holds no articles."), warnings(), List.of("Check the --input."))
        .flatMap(List::stream)
        .collect(Collectors.joining(" "));
  }

  private String examples(Count count) {
    String more = total.get(count) > total.examples(count).size() ? "; and more" : "";
    return StringUtils.join(total.examples(count), "; ") + more;
  }

  private String skippedFiles() {
    return total.examples(Count.SKIPPED_FILES).stream()
        .map(example -> example.file() + ": " + example.text())
        .collect(Collectors.joining(" "));
  }
}
