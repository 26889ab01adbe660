package dev.newsmill.collect;

import static java.util.Objects.requireNonNullElse;

import dev.newsmill.Secrets;
import dev.newsmill.articles.Article;
import dev.newsmill.articles.Heading;
import dev.newsmill.collect.store.Tally;
import dev.newsmill.http.Reason;
import dev.newsmill.job.Result;
import dev.newsmill.report.Block;
import dev.newsmill.report.Numbers;
import dev.newsmill.report.Report;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The counts, console lines and report of a collector's run.
 *
 * @param failures the rows of failures.csv, by reason
 */
record CollectorReport(
    String title, Tally stored, Counts counts, List<Article> newest, Map<Reason, Long> failures) {

  Result result() {
    Map<String, Long> all = new LinkedHashMap<>();
    all.put("articles", stored.articles());
    all.put("without_body", stored.withoutBody());
    all.put("failures", failures.values().stream().mapToLong(Long::longValue).sum());
    all.putAll(counts.all());
    List<Report.Section> sections = new ArrayList<>(List.of(figures()));
    if (stored.articles() > 0) {
      sections.add(new CollectionCharts(stored).section());
    }
    sections.add(added());
    sections.add(failed());
    return new Result(all, lines(), new Report(title, sections));
  }

  private List<String> lines() {
    List<String> lines = new ArrayList<>();
    long bodies = counts.get(Counts.BODIES_ADDED);
    lines.add(
        "Added:     "
            + Numbers.count(counts.get(Counts.ADDED), "article")
            + (bodies == 0 ? "" : ", and the text of " + Numbers.count(bodies)));
    lines.add(
        "Stored:    "
            + Numbers.count(stored.articles(), "article")
            + (stored.months().isEmpty()
                ? ""
                : ", from %s to %s"
                    .formatted(stored.months().firstKey(), stored.months().lastKey()))
            + (stored.withoutBody() == 0
                ? ""
                : "; " + Numbers.count(stored.withoutBody()) + " with no body"));
    reasons(false).ifPresent(text -> lines.add("Failed:    " + text));
    reasons(true).ifPresent(text -> lines.add("Left out:  " + text));
    return lines;
  }

  private Optional<String> reasons(boolean leftOut) {
    String text =
        largestFirst(failures)
            .filter(row -> row.getKey().isLeftOut() == leftOut)
            .map(row -> Numbers.count(row.getValue()) + " " + row.getKey().label())
            .collect(Collectors.joining(", "));
    return text.isEmpty() ? Optional.empty() : Optional.of(text + " (see failures.csv)");
  }

  private Report.Section figures() {
    long failed =
        failures.entrySet().stream()
            .filter(row -> !row.getKey().isLeftOut())
            .mapToLong(Map.Entry::getValue)
            .sum();
    return new Report.Section(
        "",
        "",
        new Block.Figures(
            List.of(
                new Block.Figure(Numbers.count(stored.articles()), "articles stored"),
                new Block.Figure(Numbers.count(counts.get(Counts.ADDED)), "added by this run"),
                new Block.Figure(
                    Numbers.count(stored.articles() - stored.withoutBody()),
                    "with their full text"),
                new Block.Figure(
                    Numbers.count(failed), failed == 1 ? "page failed" : "pages failed"))));
  }

  private Report.Section added() {
    String note =
        "It added %s%s."
            .formatted(
                Numbers.count(counts.get(Counts.ADDED), "article"),
                counts.get(Counts.BODIES_ADDED) == 0
                    ? ""
                    : ", and the text of " + Numbers.count(counts.get(Counts.BODIES_ADDED)));
    return newest.isEmpty()
        ? new Report.Section("This run", note)
        : new Report.Section(
            "This run",
            note,
            new Block.Excerpts(
                "The newest of them", newest.stream().map(CollectorReport::excerpt).toList()));
  }

  private static Block.Excerpt excerpt(Article article) {
    String url = Secrets.mask(StringUtils.defaultString(article.url()));
    String details = Heading.of(article).dayAndSection();
    return new Block.Excerpt(requireNonNullElse(article.title(), url), url, details, "", "", "");
  }

  private Report.Section failed() {
    if (failures.isEmpty()) {
      return new Report.Section("Failures", "No page has failed or been left out.");
    }
    List<List<String>> rows =
        largestFirst(failures)
            .map(
                row ->
                    List.of(
                        row.getKey().label(),
                        row.getKey().meaning(),
                        CrawlState.isTriedEachRun(row.getKey())
                            ? "by the next run"
                            : "if the settings for pages change",
                        Numbers.count(row.getValue())))
            .toList();
    return new Report.Section(
        "Failures",
        "The pages that are still missing, from this and earlier runs. failures.csv lists them.",
        new Block.Grid("", List.of("Reason", "Meaning", "Tried again", "Pages"), rows, 3));
  }

  static <K> Stream<Map.Entry<K, Long>> largestFirst(Map<K, Long> counted) {
    return counted.entrySet().stream().sorted(Map.Entry.<K, Long>comparingByValue().reversed());
  }
}
