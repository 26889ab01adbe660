package dev.newsmill.warccounter;

import dev.newsmill.UserError;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.Result;
import dev.newsmill.report.Numbers;
import dev.newsmill.table.Table;
import dev.newsmill.warccounter.results.CounterReport;
import dev.newsmill.warccounter.results.Findings;
import dev.newsmill.warccounter.results.SmallTables;
import dev.newsmill.warccounter.scan.Archive;
import dev.newsmill.warccounter.scan.Archives;
import dev.newsmill.warccounter.scan.Batch;
import dev.newsmill.warccounter.scan.Outcome;
import dev.newsmill.warccounter.scan.ScanSettings;
import dev.newsmill.warccounter.scan.Skip;
import dev.newsmill.warccounter.scan.WorkFolder;
import dev.newsmill.warccounter.tally.Count;
import dev.newsmill.warccounter.tally.Question;
import dev.newsmill.warccounter.tally.Tally;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.hadoop.fs.Path;

/** The job from top to bottom: list, scan, add up, write. */
final class Counting {
  private Counting() {}

  static Result run(CounterSettings settings, JobContext context) throws IOException {
    Question question = settings.question();
    ScanSettings scanSettings = new ScanSettings(question, context.shared().format());
    List<Archive> archives = Archives.list(context.shared().inputs(), context.inputFiles());
    WorkFolder work = WorkFolder.prepare(context.storage(), context.workFolder(), scanSettings);

    Scan scan = new Scan(context, scanSettings, work);
    List<Outcome> outcomes = scan.run(Batch.plan(archives, settings.splitSize()), archives.size());
    Receipts receipts = scan.receipts(outcomes);
    Tally tally = receipts.tally();
    if (tally.get(Count.RECORDS) == 0) {
      Skip first = receipts.skips().next();
      work.discard(context.storage());
      throw nothingReadable(archives, first);
    }

    SmallTables tables = new SmallTables(context.draft(), question.terms());
    tables.writeTerms(tally);
    tables.writeTimeline(tally);
    tables.writeSkipped(receipts.skips());
    Findings findings =
        new Findings(
            question,
            tally,
            archives.size(),
            outcomes.stream().mapToLong(Outcome::unreadableFiles).sum(),
            tables.writeHosts(receipts.hosts(question.terms().groups().size())));
    for (Table table : scanSettings.largeTables()) {
      List<Path> parts =
          outcomes.stream()
              .map(outcome -> outcome.parts().get(table.name()))
              .filter(Objects::nonNull)
              .map(work::file)
              .toList();
      context.draft().adopt(table, scanSettings.format(), parts);
    }
    findings.warnings().forEach(context::warn);
    return new Result(findings.counts(), findings.lines(), CounterReport.of(findings));
  }

  private static UserError nothingReadable(List<Archive> archives, Skip first) {
    return new UserError(
        "No record could be read from %s. %s: %s. Give --input WARC, ARC or WET files."
            .formatted(Numbers.count(archives.size(), "file"), first.file(), first.reason()));
  }
}
