package dev.newsmill.warccounter.results;

import static dev.newsmill.report.Numbers.count;
import static dev.newsmill.report.Numbers.percent;

import dev.newsmill.job.TextTable;
import dev.newsmill.warccounter.tally.Count;
import dev.newsmill.warccounter.tally.Question;
import dev.newsmill.warccounter.tally.Scope;
import dev.newsmill.warccounter.tally.Tally;
import dev.newsmill.warccounter.terms.Term;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The results of a run, as the counts, warnings and lines of text that the user sees. */
public record Findings(
    Question question,
    Tally tally,
    FileCounts files,
    Map<String, Long> articleCounts,
    List<List<HostRow>> topHosts) {
  static final List<String> TERM_HEADER = List.of("Term", "Occurrences", "Pages");

  private static final int MAX_TERMS_SHOWN = 40;

  public Map<String, Long> counts() {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("files", files.read());
    counts.put("unreadable_files", files.unreadable());
    for (Count count : Count.values()) {
      counts.put(count.label(), tally.get(count));
    }
    counts.put("unfetched_files", files.unfetched());
    counts.put("unsampled_files", files.notSampled());
    counts.putAll(articleCounts);
    return counts;
  }

  public List<String> lines() {
    long related = tally.get(Count.RELATED_PAGES);
    List<String> lines = new ArrayList<>();
    lines.add("Pages read:    %s, from %s".formatted(count(pages()), describeFiles()));
    lines.add("Pages related: %s (%s)".formatted(count(related), percent(related, pages())));
    lines.add("Counted in:    " + describeScope());
    if (tally.get(Count.NON_ARTICLE_PAGES) > 0) {
      lines.add(
          "Not articles:  %s of the %s that might have matched"
              .formatted(
                  count(tally.get(Count.NON_ARTICLE_PAGES)),
                  count(tally.get(Count.CANDIDATE_PAGES), "page")));
    }
    if (articleCounts.containsKey("articles")) {
      lines.add("Articles:      " + describeArticles());
    }
    for (int group = 0; group < groups().size(); group++) {
      lines.add("");
      lines.add(groups().get(group) + ": " + describe(group));
      List<List<String>> rows = new ArrayList<>(List.of(TERM_HEADER));
      rows.addAll(termRows(group));
      TextTable.lines(rows).forEach(line -> lines.add("  " + line));
    }
    return lines;
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(question.terms().warnings());
    if (tally.get(Count.SKIPPED) > 0) {
      warnings.add(
          "Skipped %s that could not be read%s; skipped.csv says where and why."
              .formatted(
                  count(tally.get(Count.SKIPPED), "part") + " of the input",
                  files.unreadable() == 0
                      ? ""
                      : ", among them " + count(files.unreadable(), "whole file")));
    }
    if (files.unfetched() > 0) {
      warnings.add(
          "%s could not be fetched, or not to the end; skipped.csv names them."
              .formatted(count(files.unfetched(), "file")));
    }
    if (tally.get(Count.SLOW_GZIP_SPLITS) > 0) {
      warnings.add(
          "libdeflate does not load here, so gzip was unpacked the slower way. The counts are the same.");
    }
    if (pages() == 0) {
      warnings.add(whyNoPages());
    }
    if (tally.get(Count.UNDATED_PAGES) > 0) {
      warnings.add(
          "The timeline leaves out %s with no readable date."
              .formatted(count(tally.get(Count.UNDATED_PAGES), "page")));
    }
    if (tally.get(Count.PARTIAL_PAGES) > 0) {
      warnings.add(
          "Only the beginning of %s is in the archives, and was counted: the crawler cut it short, or its compressed body broke off."
              .formatted(count(tally.get(Count.PARTIAL_PAGES), "page")));
    }
    if (tally.get(Count.WRONG_CHARSET_PAGES) > 0) {
      warnings.add(
          "The bytes of %s contradict the charset label, and were believed. To believe the labels, add --set trust-charset=true."
              .formatted(count(tally.get(Count.WRONG_CHARSET_PAGES), "page")));
    }
    if (isAboutArticles() && tally.get(Count.TEXT_PAGES) > 0) {
      warnings.add(
          "WET text has no markup to find an article by, so all of the text of %s was counted, menus too. Give --scope article WARC files."
              .formatted(count(tally.get(Count.TEXT_PAGES), "page")));
    }
    return warnings;
  }

  private String whyNoPages() {
    if (tally.get(Count.OUTSIDE_DATES) + tally.get(Count.NO_DATE) > 0) {
      return "No page was captured between --from and --until. Widen the dates.";
    }
    return question.sites().isEmpty()
        ? "No record is an HTML page with status 200 or a WET text. Are these WAT files?"
        : "No page is of %s. Check the spelling of --site.".formatted(describeSites());
  }

  boolean isAboutArticles() {
    return question.scope() == Scope.ARTICLE;
  }

  String describeSites() {
    return String.join(", ", question.sites().hosts());
  }

  private String describeScope() {
    return isAboutArticles()
        ? "the title, summary and body of articles"
        : "all visible text, menus and teasers too; --scope article leaves those out";
  }

  private String describeArticles() {
    long rows = articleCounts.getOrDefault("articles", 0L);
    long listings = articleCounts.getOrDefault("listings", 0L);
    long others = articleCounts.getOrDefault("other_pages", 0L);
    return listings + others == 0
        ? count(rows)
        : "%s; articles/ also has %s and %s, which analyses leave out"
            .formatted(
                count(rows - listings - others),
                count(listings, "listing"),
                count(others, "other page"));
  }

  String describeFiles() {
    return files.notSampled() == 0
        ? count(files.read(), "file")
        : "a sample of %s of %s"
            .formatted(count(files.read()), count(files.read() + files.notSampled(), "file"));
  }

  long pages() {
    return tally.get(Count.PAGES);
  }

  List<String> groups() {
    return question.terms().groups();
  }

  String describe(int group) {
    long related = tally.relatedPages(group);
    return "%s (%s), %s"
        .formatted(
            count(related, "related page"),
            percent(related, pages()),
            count(tally.groupOccurrences(group), "occurrence"));
  }

  /** A group's terms, the most frequent first. */
  List<List<String>> termRows(int group) {
    List<Term> terms = question.terms().all();
    List<Integer> numbers =
        IntStream.range(0, terms.size())
            .filter(i -> terms.get(i).group() == group)
            .boxed()
            .sorted(Comparator.comparingLong(i -> -tally.occurrences()[i]))
            .toList();
    List<List<String>> rows = new ArrayList<>();
    for (int i : numbers.subList(0, Math.min(numbers.size(), MAX_TERMS_SHOWN))) {
      Term term = terms.get(i);
      String label = term.relates() ? term.spelling() : "(" + term.spelling() + ")";
      rows.add(List.of(label, count(tally.occurrences()[i]), count(tally.termPages()[i])));
    }
    if (numbers.size() > rows.size()) {
      rows.add(
          List.of(
              "and " + count(numbers.size() - (long) rows.size()) + " more in terms.csv", "", ""));
    }
    return rows;
  }
}
