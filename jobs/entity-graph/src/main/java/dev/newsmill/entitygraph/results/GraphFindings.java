package dev.newsmill.entitygraph.results;

import dev.newsmill.entitygraph.graph.Connectors;
import dev.newsmill.job.Result;
import dev.newsmill.job.TextTable;
import dev.newsmill.report.Block;
import dev.newsmill.report.Numbers;
import dev.newsmill.report.Report;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The summary and the report of {@code entity-graph graph}. */
public record GraphFindings(Seeds seeds, Connectors connectors, Subgraph subgraph, String wikiUrl) {
  private static final int PRINTED = 10;
  private static final int LISTED = 100;
  private static final int LISTED_COMMUNITIES = 20;
  private static final int NAMES_OF_A_COMMUNITY = 5;

  public Result result() {
    long cut = seeds.found() - seeds.entities().size();
    Map<String, Long> counts = new LinkedHashMap<>(seeds.counts());
    counts.put("entities", seeds.found());
    counts.put("cut_entities", cut);
    counts.put("connectors", (long) connectors.best().size());
    counts.put("cut_connectors", connectors.found() - connectors.best().size());
    counts.put("nodes", subgraph.size());
    counts.put("edges", subgraph.edges());
    counts.put("communities", subgraph.communities());

    List<String> lines = new ArrayList<>();
    lines.add(
        "The graph of %s has %s and %s, in %s."
            .formatted(
                seeds.subject(),
                Numbers.count(subgraph.size(), "page"),
                Numbers.count(subgraph.edges(), "link"),
                communitiesInWords()));
    if (cut > 0) {
      lines.add(
          "--max-nodes cut the %s least mentioned of %s entities."
              .formatted(Numbers.count(cut), Numbers.count(seeds.found())));
    }
    if (connectors.found() > 0) {
      lines.add(
          connectors.best().size() == connectors.found()
              ? "--hops 2 added %s connecting the entities."
                  .formatted(Numbers.count(connectors.found(), "page"))
              : "--hops 2 added the best %s of %s connecting the entities."
                  .formatted(
                      Numbers.count(connectors.best().size()),
                      Numbers.count(connectors.found(), "page")));
    }
    String note = String.join(" ", lines.subList(1, lines.size()));
    if (subgraph.size() > 0) {
      lines.add("");
      lines.addAll(TextTable.lines(ranking(PRINTED)));
    }
    return new Result(counts, lines, report(note));
  }

  private String communitiesInWords() {
    return subgraph.communities() == 1
        ? "1 community"
        : Numbers.count(subgraph.communities()) + " communities";
  }

  private Report report(String note) {
    List<Report.Section> sections = new ArrayList<>();
    sections.add(
        new Report.Section(
            "",
            note,
            new Block.Figures(
                List.of(
                    new Block.Figure(Numbers.count(subgraph.size()), "pages"),
                    new Block.Figure(Numbers.count(subgraph.edges()), "links"),
                    new Block.Figure(Numbers.count(subgraph.communities()), "communities")))));
    if (subgraph.size() > 0) {
      GraphDrawing drawing = new GraphDrawing(subgraph, wikiUrl);
      sections.add(new Report.Section("The graph", drawing.note(), drawing.block()));
      List<List<String>> ranking = ranking(LISTED);
      sections.add(
          new Report.Section(
              "Pages and communities",
              "PageRank is taken within this graph. All pages are in nodes.csv.",
              new Block.Grid(
                  "The highest ranks", ranking.get(0), ranking.subList(1, ranking.size()), 1),
              communities()));
    }
    sections.addAll(seeds.sections());
    return new Report("The entities of " + seeds.subject(), sections);
  }

  private List<List<String>> ranking(int limit) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Page", "Mentions", "Community", "PageRank"));
    subgraph.byRank().stream()
        .limit(limit)
        .forEach(
            node ->
                rows.add(
                    List.of(
                        subgraph.label(node),
                        Numbers.count(subgraph.nodes.get(node).mentions()),
                        String.valueOf(subgraph.communities[node]),
                        Numbers.percent(subgraph.ranks[node]))));
    return rows;
  }

  private Block communities() {
    Map<Integer, List<String>> members =
        subgraph.byRank().stream()
            .collect(
                Collectors.groupingBy(
                    node -> subgraph.communities[node],
                    TreeMap::new,
                    Collectors.mapping(subgraph::label, Collectors.toList())));
    List<List<String>> rows =
        members.entrySet().stream()
            .filter(community -> community.getValue().size() > 1)
            .limit(LISTED_COMMUNITIES)
            .map(
                community ->
                    List.of(
                        community.getValue().stream()
                            .limit(NAMES_OF_A_COMMUNITY)
                            .collect(Collectors.joining(" · ")),
                        community.getKey().toString(),
                        Numbers.count(community.getValue().size())))
            .toList();
    return new Block.Grid(
        "The largest communities", List.of("Leading pages", "Community", "Pages"), rows, 1);
  }
}
