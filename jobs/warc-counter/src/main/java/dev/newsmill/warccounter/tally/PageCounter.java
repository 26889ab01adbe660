package dev.newsmill.warccounter.tally;

import dev.newsmill.Internal;
import dev.newsmill.extract.ExtractedArticle;
import dev.newsmill.extract.PageKind;
import dev.newsmill.settings.Period;
import dev.newsmill.table.ColumnType;
import dev.newsmill.table.RowWriter;
import dev.newsmill.table.Table;
import dev.newsmill.warccounter.page.Page;
import dev.newsmill.warccounter.page.UnreadablePage;
import dev.newsmill.warccounter.page.Urls;
import dev.newsmill.warccounter.terms.Term;
import dev.newsmill.warccounter.terms.TermMatcher;
import java.io.IOException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.lang3.StringUtils;

/** Counts the terms of one page after another, into a tally, the hosts and the pages table. */
public final class PageCounter {
  public static final Table PAGES =
      Table.named("pages")
          .with(ColumnType.TEXT, "url", "host", "title")
          .with(ColumnType.TIMESTAMP, "captured")
          .with(ColumnType.TEXT, "group")
          .with(ColumnType.BOOLEAN, "related")
          .with(ColumnType.INTEGER, "occurrences")
          .with(ColumnType.COUNTS, "counts");

  private static final int MAX_EXAMPLE_TITLE_LENGTH = 200;

  private final Question question;
  private final Tally tally;
  private final Map<String, HostTally> hosts;
  private final RowWriter rows;
  private final ArticleSink articles;
  private final PageMatcher matcher;
  private final TermMatcher inText;

  public PageCounter(Question question, Tally tally, Map<String, HostTally> hosts, RowWriter rows) {
    this(question, tally, hosts, rows, ArticleSink.NONE);
  }

  @Internal
  public PageCounter(
      Question question,
      Tally tally,
      Map<String, HostTally> hosts,
      RowWriter rows,
      ArticleSink articles) {
    this.question = question;
    this.tally = tally;
    this.hosts = hosts;
    this.rows = rows;
    this.articles = articles;
    matcher = new PageMatcher(question, articles.wants(true));
    inText = matcher.inText();
  }

  /** Counts a page, and tells whether it is related to any group. */
  public boolean count(Page page) throws IOException, UnreadablePage {
    // All that can fail on the page comes first, so that it counts whole or not at all.
    PageMatcher.Reading reading = UnreadablePage.guard(() -> matcher.read(page));
    boolean related = matcher.relatesToAny();
    if (articles.wants(related)) {
      ExtractedArticle article = reading.article();
      articles.accept(page, article == null ? UnreadablePage.guard(page::extract) : article);
    }
    countGroups(page, reading.title());
    tally.addIf(related, Count.RELATED_PAGES);
    tally.addIf(reading.byJsoup(), Count.JSOUP_PAGES);
    if (reading.article() != null) {
      tally.add(Count.CANDIDATE_PAGES);
      tally.addIf(reading.article().kind() != PageKind.ARTICLE, Count.NON_ARTICLE_PAGES);
    }
    return related;
  }

  private void countGroups(Page page, String pageTitle) throws IOException {
    Instant captured = page.captured();
    tally.addIf(captured == null, Count.UNDATED_PAGES);
    PeriodTally period = tally.period(startOf(question.period(), page));
    period.addPage();
    String host = Urls.host(page.url());
    HostTally ofHost = hosts.computeIfAbsent(host, key -> new HostTally());
    ofHost.addPage();

    List<String> groups = question.terms().groups();
    int nth = 0;
    for (int group = 0; group < groups.size(); group++) {
      boolean related = matcher.relatesTo(group);
      if (!related && !isOfGroup(nth, group)) {
        continue;
      }
      Map<String, Long> counts = new LinkedHashMap<>();
      long occurrences = 0;
      for (; isOfGroup(nth, group); nth++) {
        occurrences += countTerm(inText.foundTerm(nth), counts);
      }
      period.addMatch(group, related, occurrences);
      String title = StringUtils.defaultIfEmpty(pageTitle, null);
      rows.write(
          page.url(), host, title, captured, groups.get(group), related, occurrences, counts);
      if (related) {

        ofHost.addRelated(group);
        offerExample(group, page, pageTitle);
      }
    }
  }

  private boolean isOfGroup(int nth, int group) {
    return nth < inText.foundTerms() && term(inText.foundTerm(nth)).group() == group;
  }

  private long countTerm(int term, Map<String, Long> counts) {
    long count = inText.count(term);
    tally.occurrences()[term] += count;
    tally.termPages()[term]++;
    counts.put(term(term).spelling(), count);
    return count;
  }

  // Each URL gets a random priority, and the lowest win: a fair sample, however the input is
  // divided.
  private void offerExample(int group, Page page, String title) {
    long priority = new SplittableRandom(question.seed() << 32 ^ page.url().hashCode()).nextLong();
    boolean inWords = inText.relatesTo(group);
    priority = inWords ? priority | Long.MIN_VALUE : priority & Long.MAX_VALUE;
    if (tally.wantsExample(group, priority)) {
      tally.addExample(
          group,
          priority,
          new Example(
              page.url(),
              StringUtils.abbreviate(title, "…", MAX_EXAMPLE_TITLE_LENGTH),
              startOf(Period.DAY, page),
              (inWords ? inText : matcher.inLabels()).snippet(group)));
    }
  }

  private static String startOf(Period period, Page page) {
    Instant captured = page.captured();
    return captured == null ? Tally.UNDATED : period.startOf(captured).toString();
  }

  private Term term(int number) {
    return question.terms().all().get(number);
  }
}
