package dev.newsmill.job;

import dev.newsmill.report.Report;
import java.util.List;
import java.util.Map;

/**
 * What a job found, beside its tables.
 *
 * @param counts accounts for everything read: kept, or left out under a named reason
 * @param findings lines for standard output
 */
public record Result(Map<String, Long> counts, List<String> findings, Report report) {}
