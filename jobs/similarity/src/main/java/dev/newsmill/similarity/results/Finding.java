package dev.newsmill.similarity.results;

import dev.newsmill.report.Report;
import java.util.List;
import java.util.Map;

/** One part of what a run found, told for the summary, the terminal and the report. */
public interface Finding {
  Map<String, Long> counts();

  List<String> lines();

  List<Report.Section> sections();
}
