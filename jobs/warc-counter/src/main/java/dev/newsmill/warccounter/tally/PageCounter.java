package dev.newsmill.warccounter.tally;

import dev.newsmill.settings.Period;
import dev.newsmill.table.ColumnType;
import dev.newsmill.table.RowWriter;
import dev.newsmill.table.Table;
import dev.newsmill.warccounter.archive.Bytes;
import dev.newsmill.warccounter.page.Page;
import dev.newsmill.warccounter.page.UnreadablePage;
import dev.newsmill.warccounter.page.Urls;
import dev.newsmill.warccounter.terms.Term;
import dev.newsmill.warccounter.terms.TermMatcher;
import dev.newsmill.warccounter.text.HtmlScanner;
import dev.newsmill.warccounter.text.PageText;
import dev.newsmill.warccounter.text.TextEngine;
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

  private static final int LONGEST_EXAMPLE_TITLE = 200;

  private final Question question;
  private final Tally tally;
  private final Map<String, HostTally> hosts;
  private final RowWriter rows;
  private final HtmlScanner scanner = new HtmlScanner();
  private final TermMatcher inText;
  private final TermMatcher inLabels;

  public PageCounter(Question question, Tally tally, Map<String, HostTally> hosts, RowWriter rows) {
    this.question = question;
    this.tally = tally;
    this.hosts = hosts;
    this.rows = rows;
    inText = new TermMatcher(question.terms());
    inLabels = new TermMatcher(question.terms());
  }

  /** Counts a page, and tells whether it is related to any group. */
  public boolean count(Page page) throws IOException, UnreadablePage {
    PageText visible = textOf(page);
    inText.scan(visible.text());
    // The bar keeps a term from matching across the two.
    inLabels.scan(Bytes.of(visible.title() + " | " + Urls.words(page.url())));
    Instant captured = page.captured();
    if (captured == null) {
      tally.add(Count.UNDATED_PAGES);
    }
    PeriodTally period = tally.period(startOf(question.period(), page));
    period.addPage();
    String host = Urls.host(page.url());
    HostTally ofHost = hosts.computeIfAbsent(host, key -> new HostTally());
    ofHost.addPage();
    boolean relatedToAny = false;
    List<String> groups = question.terms().groups();
    int nth = 0;
    for (int group = 0; group < groups.size(); group++) {
      boolean related = inText.relatesTo(group) || inLabels.relatesTo(group);
      if (!related && !isOfGroup(nth, group)) {
        continue;
      }
      Map<String, Long> counts = new LinkedHashMap<>();
      long occurrences = 0;
      for (; isOfGroup(nth, group); nth++) {
        occurrences += countTerm(inText.foundTerm(nth), counts);
      }
      period.addMatch(group, related, occurrences);
      String title = StringUtils.defaultIfEmpty(visible.title(), null);
      rows.write(
          page.url(), host, title, captured, groups.get(group), related, occurrences, counts);
      if (related) {
        relatedToAny = true;
        ofHost.addRelated(group);
        offerExample(group, page, visible.title());
      }
    }
    if (relatedToAny) {
      tally.add(Count.RELATED_PAGES);
    }
    return relatedToAny;
  }

  private PageText textOf(Page page) throws UnreadablePage {
    if (!page.html()) {
      return new PageText("", page.utf8());
    }
    PageText scanned = question.engine() == TextEngine.SCANNER ? scanner.scan(page.utf8()) : null;
    if (scanned != null) {
      return scanned;
    }
    if (!page.fitsInADom()) {
      throw UnreadablePage.tooManyTags();
    }
    tally.add(Count.JSOUP_PAGES);
    return PageText.byJsoup(page.source());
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

  // Each URL draws a lot, and the lowest win: a fair sample, however the input is divided.
  private void offerExample(int group, Page page, String title) {
    long lot = new SplittableRandom(question.seed() << 32 ^ page.url().hashCode()).nextLong();
    boolean inWords = inText.relatesTo(group);
    lot = inWords ? lot | Long.MIN_VALUE : lot & Long.MAX_VALUE;
    if (tally.wantsExample(group, lot)) {
      tally.addExample(
          group,
          lot,
          new Example(
              page.url(),
              StringUtils.abbreviate(title, "…", LONGEST_EXAMPLE_TITLE),
              startOf(Period.DAY, page),
              (inWords ? inText : inLabels).snippet(group)));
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
