package dev.newsmill.entitygraph.results;

import dev.newsmill.report.Report;
import java.util.List;
import java.util.Map;
import java.util.function.LongBinaryOperator;

/**
 * The seed entities of a graph, from articles or from a list of titles.
 *
 * @param entities as many as --max-nodes keeps, in the order of {@link Node#keptFirst}
 * @param found how many there were
 * @param weights an edge's, from the ids of its source and target
 * @param subject as in "48 articles"
 * @param sections for the report
 */
public record Seeds(
    List<Node> entities,
    long found,
    LongBinaryOperator weights,
    Map<String, Long> counts,
    String subject,
    List<Report.Section> sections) {}
