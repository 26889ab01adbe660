package dev.newsmill.warccounter.results;

import static dev.newsmill.report.Numbers.count;
import static dev.newsmill.report.Numbers.percent;
import static dev.newsmill.report.Numbers.share;

import dev.newsmill.report.Block;
import dev.newsmill.report.Block.Chart;
import dev.newsmill.report.Block.Excerpt;
import dev.newsmill.report.Block.Figure;
import dev.newsmill.report.Block.Point;
import dev.newsmill.report.Report;
import dev.newsmill.report.Report.Section;
import dev.newsmill.warccounter.page.Urls;
import dev.newsmill.warccounter.tally.Count;
import dev.newsmill.warccounter.tally.Example;
import dev.newsmill.warccounter.tally.PeriodTally;
import dev.newsmill.warccounter.terms.Snippet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.stream.IntStream;

/** The job's part of report.html. */
public final class CounterReport {
  private static final int MAX_GROUPS_SHOWN = 20;
  private static final int MAX_GROUPS_IN_TITLE = 4;

  private final Findings findings;
  private final int groupsShown;

  private CounterReport(Findings findings) {
    this.findings = findings;
    groupsShown = Math.min(findings.groups().size(), MAX_GROUPS_SHOWN);
  }

  public static Report of(Findings findings) {
    return new CounterReport(findings).report();
  }

  private Report report() {
    List<Section> sections = new ArrayList<>(List.of(headline()));
    if (!findings.tally().timeline().isEmpty()) {
      sections.add(timeline());
    }
    for (int group = 0; group < groupsShown; group++) {
      sections.addAll(aboutGroup(group));
    }
    List<String> groups = findings.groups();
    String subject =
        groups.size() > MAX_GROUPS_IN_TITLE
            ? count(groups.size(), "group") + " of terms"
            : String.join(", ", groups);
    return new Report(
        (findings.isAboutArticles() ? "Articles about " : "Pages about ") + subject, sections);
  }

  private Section headline() {
    long related = findings.tally().get(Count.RELATED_PAGES);
    String note = scopeNote() + " A term in brackets is counted, but relates no page.";
    if (!findings.question().sites().isEmpty()) {
      note += " Only the pages of " + findings.describeSites() + " were read.";
    }
    if (groupsShown < findings.groups().size()) {
      note += " The first " + groupsShown + " groups are shown here; the CSV files have all.";
    }
    return new Section(
        "",
        note,
        new Block.Figures(
            List.of(
                new Figure(count(findings.pages()), "pages read, from " + findings.describeFiles()),
                new Figure(count(related), "pages related"),
                new Figure(percent(related, findings.pages()), "of all pages"))));
  }

  private String scopeNote() {
    if (!findings.isAboutArticles()) {
      return "A page is related to a group if its text, title or URL has one of the group's terms."
          + " Menus, teasers and comments count as text, so a related page need not be about the subject; --scope article counts only what articles say.";
    }
    return "A page is related to a group if it is an article, and its title, summary, body or URL has one of the group's terms."
        + " Menus, teasers and listings do not count. Shares are of all pages read, articles or not.";
  }

  private Section timeline() {
    String period = findings.question().period().name().toLowerCase(Locale.ROOT);
    return new Section(
        "Over time",
        "Pages are dated by their capture. A %s with no pages is a gap in the line."
            .formatted(period),
        Chart.shares(
            "Related pages as a share of each %s's pages".formatted(period),
            IntStream.range(0, groupsShown).mapToObj(this::series).toList()));
  }

  private Block.Series series(int group) {
    NavigableMap<String, PeriodTally> timeline = findings.tally().timeline();
    List<Point> points = new ArrayList<>();
    timeline.forEach(
        (start, period) -> {
          long related = period.relatedPages(group);
          String detail =
              "%s, %s of %s"
                  .formatted(
                      percent(related, period.pages()),
                      count(related),
                      count(period.pages(), "page"));
          points.add(new Point(start, share(related, period.pages()), detail));
          String next = findings.question().period().next(LocalDate.parse(start)).toString();
          if (!timeline.containsKey(next) && !start.equals(timeline.lastKey())) {
            points.add(new Point(next, null, ""));
          }
        });
    return new Block.Series(findings.groups().get(group), points);
  }

  private List<Section> aboutGroup(int group) {
    String name = findings.groups().get(group);
    String note = findings.describe(group) + ".";
    Block terms =
        new Block.Grid("Terms in the text", Findings.TERM_HEADER, findings.termRows(group), 1);
    List<Point> hosts = findings.topHosts().get(group).stream().map(CounterReport::bar).toList();
    if (hosts.isEmpty()) {
      return List.of(new Section(name, note, terms));
    }
    Section figures =
        new Section(
            name, note, terms, Chart.bars("Hosts with the most related pages", group, hosts));
    List<Excerpt> examples =
        findings.tally().examplesOf(group).stream().map(CounterReport::excerpt).toList();
    return examples.isEmpty()
        ? List.of(figures)
        : List.of(
            figures,
            new Section("", "", new Block.Excerpts("Related pages, picked at random", examples)));
  }

  private static Point bar(HostRow row) {
    return new Point(
        row.host(),
        (double) row.relatedPages(),
        count(row.relatedPages()) + " of " + count(row.pages()));
  }

  private static Excerpt excerpt(Example example) {
    Snippet snippet = example.snippet();
    return new Excerpt(
        example.title().isEmpty() ? example.url() : example.title(),
        example.url(),
        Urls.host(example.url()) + (example.day().isEmpty() ? "" : " · " + example.day()),
        snippet.before(),
        snippet.match(),
        snippet.after());
  }
}
