package dev.newsmill.similarity.results;

import dev.newsmill.report.Report;
import java.util.List;
import java.util.Map;

/**
 * One part of a run's result, as counts for the summary, lines for the terminal and sections of the
 * report.
 */
public interface Finding {
  Map<String, Long> counts();

  List<String> lines();

  List<Report.Section> sections();
}
