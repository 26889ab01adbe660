package dev.newsmill.warccounter;

import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.Result;
import dev.newsmill.report.Numbers;
import dev.newsmill.table.Table;
import dev.newsmill.warccounter.results.CounterReport;
import dev.newsmill.warccounter.results.DriverTotals;
import dev.newsmill.warccounter.results.FileCounts;
import dev.newsmill.warccounter.results.Findings;
import dev.newsmill.warccounter.results.HostRow;
import dev.newsmill.warccounter.results.SmallTables;
import dev.newsmill.warccounter.results.Totals;
import dev.newsmill.warccounter.scan.Archive;
import dev.newsmill.warccounter.scan.Archives;
import dev.newsmill.warccounter.scan.Batch;
import dev.newsmill.warccounter.scan.Extraction;
import dev.newsmill.warccounter.scan.Fetches;
import dev.newsmill.warccounter.scan.Opener;
import dev.newsmill.warccounter.scan.Outcome;
import dev.newsmill.warccounter.scan.ScanSettings;
import dev.newsmill.warccounter.scan.Skip;
import dev.newsmill.warccounter.scan.WorkFolder;
import dev.newsmill.warccounter.tally.Count;
import dev.newsmill.warccounter.tally.PageCounter;
import dev.newsmill.warccounter.tally.Question;
import dev.newsmill.warccounter.tally.Tally;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** The job from top to bottom: list, scan, add up, write. */
final class Counting {
  /** What opening a receipt costs the driver, in rows that it could have added meanwhile. */
  private static final int ROWS_PER_RECEIPT = 1000;

  private Counting() {}

  static Result run(CounterSettings settings, JobContext context) throws IOException {
    Question question = settings.question();
    Archives finder =
        new Archives(
            new Opener(context.storage(), settings.caller()),
            context.inputFiles(),
            settings.baseUrl());
    List<Archive> named = finder.list(context.shared().inputs());
    List<Archive> archives = finder.sample(named, settings.maxFiles(), question.seed());

    ScanSettings scanSettings =
        new ScanSettings(question, settings.extraction(), context.shared().format());
    WorkFolder work = WorkFolder.prepare(context.storage(), context.workFolder(), scanSettings);
    JavaSparkContext spark = context.spark();
    Broadcast<TaskKit> kit =
        spark.broadcast(new TaskKit(context.taskStorage(), scanSettings, settings.caller(), work));
    Fetches fetches =
        new Fetches(settings.maxConnections(), settings.maxFailedShare(), archives.size());
    List<Outcome> outcomes =
        new Scan(context, kit, fetches)
            .run(Batch.plan(archives, settings.splitSize()), archives.size());

    Totals totals = addUp(outcomes, settings, spark, kit);
    Tally tally = totals.tally();
    if (tally.get(Count.RECORDS) == 0) {
      Skip first = totals.skips().next();
      work.discard(context.storage());
      throw nothingReadable(archives, first);
    }

    SmallTables tables = new SmallTables(context.draft(), question.terms());
    tables.writeTerms(tally);
    tables.writeTimeline(tally);
    List<List<HostRow>> topHosts =
        tables.writeHosts(totals.hosts(question.terms().groups().size()));
    tables.writeSkipped(totals.skips());
    Map<String, Long> articleCounts = Map.of();
    if (settings.extraction() != Extraction.NONE) {
      long extracted =
          tally.get(settings.extraction() == Extraction.ALL ? Count.PAGES : Count.RELATED_PAGES);
      articleCounts = ArticleTable.write(context, kit, parts(outcomes, Article.TABLE), extracted);
    }
    // Last, because a batch whose file has been moved can no longer be resumed.
    context
        .draft()
        .adopt(
            PageCounter.PAGES,
            scanSettings.format(),
            parts(outcomes, PageCounter.PAGES).stream().map(work::file).toList());

    FileCounts files = FileCounts.of(named.size(), archives.size(), outcomes);
    Findings findings = new Findings(question, tally, files, articleCounts, topHosts);
    findings.warnings().forEach(context::warn);
    return new Result(findings.counts(), findings.lines(), CounterReport.of(findings));
  }

  private static Totals addUp(
      List<Outcome> outcomes,
      CounterSettings settings,
      JavaSparkContext spark,
      Broadcast<TaskKit> kit)
      throws IOException {
    Question question = settings.question();
    long groups = question.terms().groups().size();
    long rows =
        outcomes.stream().mapToLong(o -> ROWS_PER_RECEIPT + groups * o.hosts() + o.skips()).sum();
    if (rows > settings.maxDriverRows()) {
      return new SparkTotals(spark, outcomes, batchId -> kit.value().receipt(batchId));
    }
    DriverTotals totals = new DriverTotals(Tally.empty(question.terms(), question.examples()));
    for (Outcome outcome : outcomes) {
      totals.add(kit.value().receipt(outcome.batch().id()));
    }
    return totals;
  }

  private static List<String> parts(List<Outcome> outcomes, Table table) {
    return outcomes.stream()
        .map(outcome -> outcome.parts().get(table.name()))
        .filter(Objects::nonNull)
        .toList();
  }

  private static UserError nothingReadable(List<Archive> archives, Skip first) {
    return new UserError(
        "No record could be read from %s. %s: %s. Give --input WARC, ARC or WET files."
            .formatted(Numbers.count(archives.size(), "file"), first.file(), first.reason()));
  }
}
