package dev.newsmill.similarity.results;

import dev.newsmill.job.TextTable;
import dev.newsmill.report.Block;
import dev.newsmill.report.Numbers;
import dev.newsmill.report.Report;
import dev.newsmill.similarity.copies.Shingling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The summary of the all-pairs search: the neighbours and near-duplicates of all articles.
 *
 * @param method a sentence on how the neighbours were found
 * @param inClusters the articles in clusters, originals included
 */
public record SurveyFinding(
    long articles,
    boolean approximate,
    String method,
    NeighborTally neighbors,
    List<Resemblance> closest,
    Shingling shingling,
    long clusters,
    long inClusters,
    List<Story.Outline> largest)
    implements Finding {
  private static final int MAX_PRINTED = 3;

  @Override
  public Map<String, Long> counts() {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("articles_with_neighbors", neighbors.withNeighbors());
    counts.put("no_neighbors", articles - neighbors.withNeighbors());
    counts.put("neighbors", neighbors.rows());
    counts.put("searched_approximately", approximate ? articles : 0);
    counts.put("duplicate_clusters", clusters);
    counts.put("copies", copies());
    return counts;
  }

  @Override
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Neighbours: %s for %s of %s. %s"
            .formatted(
                Numbers.count(neighbors.rows()),
                Numbers.count(neighbors.withNeighbors()),
                Numbers.count(articles, "article"),
                method));
    lines.add(
        clusters == 0
            ? "Copies:     none"
            : "Copies:     %s (%s), in %s"
                .formatted(
                    Numbers.count(copies()),
                    Numbers.percent(copies(), articles),
                    Numbers.count(clusters, "cluster")));
    addTable(
        lines,
        List.of("Articles", "Largest clusters of copies"),
        largest.stream()
            .limit(MAX_PRINTED)
            .map(it -> List.of(Numbers.count(it.size()), HeadingText.shortName(it.original()))));
    addTable(
        lines,
        List.of("Score", "Closest pairs that are not copies", "Shared words"),
        closest.stream()
            .limit(MAX_PRINTED)
            .flatMap(
                it ->
                    Stream.of(
                        List.of(
                            HeadingText.score(it.score()),
                            HeadingText.shortName(it.one()),
                            it.words()),
                        List.of("", HeadingText.shortName(it.other()), ""))));
    return lines;
  }

  @Override
  public List<Report.Section> sections() {
    List<Report.Section> sections = new ArrayList<>();
    sections.add(
        new Report.Section(
            "The whole corpus",
            method,
            new Block.Figures(
                List.of(
                    new Block.Figure(Numbers.count(articles), "articles"),
                    new Block.Figure(Numbers.count(neighbors.withNeighbors()), "with neighbours"),
                    new Block.Figure(
                        Numbers.count(copies()), "copies, " + Numbers.percent(copies(), articles)),
                    new Block.Figure(Numbers.count(clusters), "clusters of copies")))));
    if (!largest.isEmpty()) {
      sections.add(
          new Report.Section(
              "The most copied articles",
              "Two bodies are copies if they share %s of their runs of %s. The earliest is the original. All are in duplicates/."
                  .formatted(
                      Numbers.percent(shingling.threshold()),
                      Numbers.count(shingling.words(), "word")),
              new Block.Pairs(
                  "Articles",
                  "Original",
                  "Copies",
                  largest.stream().map(SurveyFinding::row).toList())));
    }
    if (!closest.isEmpty()) {
      sections.add(
          new Report.Section(
              "The closest pairs that are not copies",
              "Scores run from 0 to 1, which means the same words in the same proportions. All are in neighbors/.",
              new Block.Pairs(
                  "Score",
                  "Article",
                  "Neighbour",
                  closest.stream().map(SurveyFinding::row).toList())));
    }
    return sections;
  }

  private long copies() {
    return inClusters - clusters;
  }

  private static Block.Pair row(Story.Outline story) {
    int more = story.size() - 1 - story.firstCopies().size();
    return new Block.Pair(
        Numbers.count(story.size()),
        HeadingText.link(story.original()),
        story.firstCopies().stream().map(HeadingText::link).toList(),
        more == 0 ? "" : "and " + Numbers.count(more) + " more");
  }

  private static Block.Pair row(Resemblance pair) {
    return new Block.Pair(
        HeadingText.score(pair.score()),
        HeadingText.link(pair.one()),
        List.of(HeadingText.link(pair.other())),
        "Shared: " + pair.words());
  }

  private static void addTable(List<String> lines, List<String> header, Stream<List<String>> rows) {
    List<List<String>> table = Stream.concat(Stream.of(header), rows).toList();
    if (table.size() > 1) {
      lines.add("");
      lines.addAll(TextTable.lines(table));
    }
  }
}
