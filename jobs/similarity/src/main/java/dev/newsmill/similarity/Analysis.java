package dev.newsmill.similarity;

import dev.newsmill.job.JobContext;
import dev.newsmill.job.Result;
import dev.newsmill.report.Report;
import dev.newsmill.similarity.results.Finding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The job from top to bottom: the library, the questions, and then all neighbours and copies. */
final class Analysis {
  private Analysis() {}

  static Result run(SimilaritySettings settings, JobContext context) throws IOException {
    // Nothing here is resumed, so the files of a run that died are only litter.
    context.storage().of(context.workFolder()).delete(context.workFolder(), true);
    Workshop shop = Workshop.open(settings, context);
    List<Finding> findings = new ArrayList<>();
    if (settings.like().isPresent()) {
      findings.add(
          Questions.like(settings.like().get(), settings.wanted(shop.layout().articles()), shop));
    }
    if (settings.query().isPresent()) {
      findings.add(Questions.query(settings.query().get(), shop));
    }
    if (!context.shared().output().isEmpty()) {
      findings.add(Survey.run(settings, shop));
    }

    Map<String, Long> counts = shop.counts();
    List<String> lines = new ArrayList<>();
    List<Report.Section> sections = new ArrayList<>();
    for (Finding finding : findings) {
      counts.putAll(finding.counts());
      if (!lines.isEmpty()) {
        lines.add("");
      }
      lines.addAll(finding.lines());
      sections.addAll(finding.sections());
    }
    String languages = shop.library().catalogue().origin().languages();
    lines.addAll(List.of("", languages));
    sections.add(new Report.Section("Languages", languages, List.of()));
    return new Result(counts, lines, new Report("Similar articles and copies", sections));
  }
}
