package dev.newsmill.entitygraph;

import static java.util.Objects.requireNonNull;

import dev.newsmill.UserError;
import dev.newsmill.entitygraph.index.Index;
import dev.newsmill.entitygraph.input.TitleList;
import dev.newsmill.entitygraph.linking.Titles;
import dev.newsmill.entitygraph.results.GraphTables;
import dev.newsmill.entitygraph.results.Node;
import dev.newsmill.entitygraph.results.Seeds;
import dev.newsmill.job.JobContext;
import dev.newsmill.report.Numbers;
import dev.newsmill.table.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** The entities of --titles. This needs no Spark, and starts none. */
final class TitleSeeds {
  private static final int UNKNOWN_SHOWN = 5;

  private TitleSeeds() {}

  static Seeds read(String file, int maxNodes, Index index, JobContext context) throws IOException {
    OutputChecks.requireOutside(file, context);
    List<String> titles = TitleList.read(context.storage().readSideFile(file));
    Map<String, Long> ids = Titles.resolve(titles, index);
    List<String> unknown = titles.stream().filter(title -> !ids.containsKey(title)).toList();
    String examples =
        unknown.stream()
            .distinct()
            .limit(UNKNOWN_SHOWN)
            .map(title -> StringUtils.abbreviate(title, 60))
            .collect(Collectors.joining("; "));
    if (ids.isEmpty()) {
      throw new UserError(
          titles.isEmpty()
              ? "There is no title in %s. Write one a line.".formatted(file)
              : "The index has none of the titles in %s, such as: %s. Write one a line, as that wiki spells them."
                  .formatted(file, examples));
    }
    if (!unknown.isEmpty()) {
      context.warn(
          "The index lacks %s, which unknown_titles.csv lists, such as: %s."
              .formatted(Numbers.count(unknown.size(), "title"), examples));
    }
    GraphTables.writeUnknown(unknown, context.draft());
    for (Table ofArticles :
        List.of(GraphTables.MENTIONS, GraphTables.SIGNATURES, GraphTables.SIMILAR)) {
      context.draft().adopt(ofArticles, context.shared().format(), List.of());
    }

    Map<Long, Long> mentions =
        titles.stream()
            .filter(ids::containsKey)
            .collect(
                Collectors.groupingBy(
                    title -> requireNonNull(ids.get(title)), Collectors.counting()));
    List<Node> entities = new ArrayList<>();
    index.pages(
        mentions.keySet().stream().mapToLong(id -> id).toArray(),
        page -> entities.add(new Node(page, mentions.getOrDefault(page.id(), 0L))));
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("titles", (long) titles.size());
    counts.put("unknown_titles", (long) unknown.size());
    counts.put("repeated_titles", (long) titles.size() - unknown.size() - entities.size());
    return new Seeds(
        entities.stream().sorted(Node::keptFirst).limit(maxNodes).toList(),
        entities.size(),
        (source, target) -> 1,
        counts,
        Numbers.count(titles.size(), "title"),
        List.of());
  }
}
