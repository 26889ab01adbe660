package dev.newsmill.warccounter;

import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.Result;
import dev.newsmill.report.Numbers;
import dev.newsmill.table.Table;
import dev.newsmill.table.TableFormat;
import dev.newsmill.warccounter.results.CounterReport;
import dev.newsmill.warccounter.results.DriverTotals;
import dev.newsmill.warccounter.results.FileCounts;
import dev.newsmill.warccounter.results.Findings;
import dev.newsmill.warccounter.results.HostRow;
import dev.newsmill.warccounter.results.SmallTables;
import dev.newsmill.warccounter.results.Totals;
import dev.newsmill.warccounter.scan.AddressBatcher.Plan;
import dev.newsmill.warccounter.scan.Batch;
import dev.newsmill.warccounter.scan.Extraction;
import dev.newsmill.warccounter.scan.Fetches;
import dev.newsmill.warccounter.scan.Outcome;
import dev.newsmill.warccounter.scan.ScanSettings;
import dev.newsmill.warccounter.scan.Skip;
import dev.newsmill.warccounter.scan.WorkFolder;
import dev.newsmill.warccounter.tally.Count;
import dev.newsmill.warccounter.tally.PageCounter;
import dev.newsmill.warccounter.tally.Question;
import dev.newsmill.warccounter.tally.Tally;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** The job from top to bottom: list, scan, add up, write. */
final class CounterPipeline {
  /** What opening a receipt costs the driver, in rows that it could have added meanwhile. */
  private static final int ROWS_PER_RECEIPT = 1000;

  /** Up to here, the batches of stored files write the parts of pages/ themselves. */
  private static final int MAX_UNMERGED_PARTS = 40;

  private CounterPipeline() {}

  static Result run(CounterSettings settings, JobContext context) throws IOException {
    Question question = settings.question();
    ComputeContext compute = context.compute();
    BlockReporter blockReporter = new BlockReporter(compute, settings.blocks());
    CounterInput input = CounterInput.find(settings, context, blockReporter);
    List<Batch> batches = new ArrayList<>(Batch.plan(input.archives(), settings.splitSize()));
    boolean mergesPages = input.isFetched() || batches.size() > MAX_UNMERGED_PARTS;

    ScanSettings scanSettings =
        new ScanSettings(
            question,
            settings.extraction(),
            mergesPages ? TableFormat.JSON : context.shared().format());
    WorkFolder work = WorkFolder.prepare(context.storage(), context.workFolder(), scanSettings);
    JavaSparkContext spark = context.spark();
    Broadcast<TaskEnvironment> environment =
        spark.broadcast(
            new TaskEnvironment(
                context.taskStorage(), scanSettings, settings.caller(), settings.blocks(), work));
    FileTaskRunner runner =
        new FileTaskRunner(compute, environment, blockReporter, settings.maxConnections());
    AddressPlan addresses =
        input.hasAddresses() ? new AddressLookup(runner, settings, input).plan() : AddressPlan.NONE;
    batches.addAll(addresses.batches());
    int read = input.archives().size() + (int) addresses.sum(Plan::files);
    Fetches fetches = new Fetches(settings.maxConnections(), settings.maxFailedShare(), read);
    List<Outcome> outcomes = new BatchRunner(compute, environment, runner, fetches).run(batches);

    Totals totals = addUp(outcomes, settings, spark, environment);
    Tally tally = totals.tally();
    if (tally.get(Count.RECORDS) == 0) {
      Skip first = totals.skips().next();
      work.discard(context.storage());
      throw nothingReadable(input, first);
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
      articleCounts =
          ArticleTable.write(context, environment, parts(outcomes, Article.TABLE), extracted);
    }
    List<String> pages = parts(outcomes, PageCounter.PAGES);
    if (mergesPages) {
      PageTable.write(context, environment, pages, tally);
    } else {
      // Last, because a batch whose file has been moved can no longer be resumed.
      context
          .draft()
          .adopt(PageCounter.PAGES, scanSettings.format(), pages.stream().map(work::file).toList());
    }

    long unsampled = input.unsampled() + addresses.sum(Plan::unsampledFiles);
    FileCounts files = FileCounts.of(read + unsampled, read, outcomes);
    Findings findings = new Findings(question, tally, files, articleCounts, topHosts);
    findings.warnings().forEach(context::warn);
    if (files.unfetched() > 0) {
      work.keep(context.storage());
      context.warn("The finished work is kept: the same command fetches only what is missing.");
    }
    Map<String, Long> counts = new LinkedHashMap<>(findings.counts());
    counts.putAll(addresses.counts(outcomes));
    return new Result(counts, findings.lines(), CounterReport.of(findings));
  }

  private static Totals addUp(
      List<Outcome> outcomes,
      CounterSettings settings,
      JavaSparkContext spark,
      Broadcast<TaskEnvironment> environment)
      throws IOException {
    Question question = settings.question();
    long groups = question.terms().groups().size();
    long rows =
        outcomes.stream().mapToLong(o -> ROWS_PER_RECEIPT + groups * o.hosts() + o.skips()).sum();
    if (rows > settings.maxDriverRows()) {
      return new SparkTotals(spark, outcomes, batchId -> environment.value().receipt(batchId));
    }
    DriverTotals totals = new DriverTotals(Tally.empty(question.terms(), question.examples()));
    for (Outcome outcome : outcomes) {
      totals.add(environment.value().receipt(outcome.batch().id()));
    }
    return totals;
  }

  private static List<String> parts(List<Outcome> outcomes, Table table) {
    return outcomes.stream()
        .map(outcome -> outcome.parts().get(table.name()))
        .filter(Objects::nonNull)
        .toList();
  }

  private static UserError nothingReadable(CounterInput input, Skip first) {
    String reason = first.file() + ": " + first.reason();
    return new UserError(
        input.hasAddresses()
            ? "No record could be read at any address. %s. Check the addresses and --base-url."
                .formatted(reason)
            : "No record could be read from %s. %s. Give --input WARC, ARC or WET files, or a table of record addresses."
                .formatted(Numbers.count(input.archives().size(), "file"), reason));
  }
}
