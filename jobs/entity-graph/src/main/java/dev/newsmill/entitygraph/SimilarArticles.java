package dev.newsmill.entitygraph;

import dev.newsmill.Digests;
import dev.newsmill.entitygraph.graph.Shapes;
import dev.newsmill.entitygraph.graph.Shapes.Match;
import dev.newsmill.entitygraph.graph.Shapes.Shape;
import dev.newsmill.entitygraph.results.GraphTables;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.report.Block;
import dev.newsmill.report.Numbers;
import dev.newsmill.report.Report;
import dev.newsmill.spark.Rdds;
import dev.newsmill.spark.Shared;
import dev.newsmill.spark.TableRows;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;

/** Finds for each article those whose entities are linked in the most alike way. */
final class SimilarArticles implements AutoCloseable {
  private static final int SHOWN = 10;

  private final JavaRDD<Signature> signatures;
  private final int neighbours;
  private final Shared<Shapes> shapes;

  private record Signature(String id, String heading, List<Long> graphlets)
      implements Serializable {}

  /** Collects the distinct signatures, and shares them with the tasks until it is closed. */
  SimilarArticles(JavaRDD<LinkedArticle> linked, GraphSettings settings, ComputeContext context) {
    signatures =
        linked
            .filter(LinkedArticle::hasEdges)
            .map(article -> new Signature(article.id(), article.heading(), article.graphlets()));
    neighbours = settings.similar();
    shapes =
        Shared.of(
            context.spark(),
            new Shapes(distinct(signatures, neighbours + 1, settings.maxShapes(), context)));
  }

  TableRows rows() {
    // Copied, so that the closure does not hold this object.
    Shared<Shapes> shared = shapes;
    int limit = neighbours;
    return new TableRows(
        GraphTables.SIMILAR,
        signatures.flatMap(
            article -> {
              List<Match> matches =
                  shared.value().nearest(article.id(), article.graphlets(), limit);
              return IntStream.range(0, matches.size())
                  .mapToObj(
                      i ->
                          new Object[] {
                            article.id(), i + 1, matches.get(i).id(), matches.get(i).score()
                          })
                  .iterator();
            }));
  }

  @Override
  public void close() {
    shapes.unpersist();
  }

  private static List<Shape> distinct(
      JavaRDD<Signature> signatures, int ids, int maxShapes, ComputeContext context) {
    // By a hash of the ids, so that what is kept of too many is a fair sample.
    Comparator<Shape> sample =
        (Comparator<Shape> & Serializable)
            (a, b) -> Digests.id(a.ids().get(0)).compareTo(Digests.id(b.ids().get(0)));
    JavaRDD<Shape> shapes =
        Rdds.reduceByKey(
                signatures
                    .map(article -> new Shape(article.graphlets(), List.of(article.id())))
                    .keyBy(shape -> shape.graphlets().toString()),
                (a, b) ->
                    new Shape(
                        a.graphlets(),
                        Stream.concat(a.ids().stream(), b.ids().stream())
                            .sorted()
                            .limit(ids)
                            .toList()))
            .values();
    long count = shapes.count();
    if (count <= maxShapes) {
      return Rdds.collect(shapes);
    }
    context.warn(
        "The articles have %s shapes, and similar/ takes its neighbours from %s of them. Raise max-shapes, and the memory, for all."
            .formatted(Numbers.count(count), Numbers.count(maxShapes)));
    return Rdds.takeOrdered(shapes, maxShapes, sample);
  }

  /** One section of the report, or none if there is nothing to show. */
  List<Report.Section> sections() {
    Map<Signature, Match> nearest = new LinkedHashMap<>();
    for (Signature article :
        Rdds.takeOrdered(
            signatures,
            SHOWN,
            (Comparator<Signature> & Serializable) SimilarArticles::largestFirst)) {
      shapes
          .value()
          .nearest(article.id(), article.graphlets(), 1)
          .forEach(match -> nearest.put(article, match));
    }
    if (nearest.isEmpty()) {
      return List.of();
    }
    Set<String> ids = nearest.values().stream().map(Match::id).collect(Collectors.toSet());
    Map<String, String> headings =
        Rdds.collect(signatures.filter(article -> ids.contains(article.id()))).stream()
            .collect(Collectors.toMap(Signature::id, Signature::heading));
    List<List<String>> rows = new ArrayList<>();
    nearest.forEach(
        (article, match) ->
            rows.add(
                List.of(
                    article.heading(),
                    headings.getOrDefault(match.id(), match.id()),
                    Numbers.count(article.graphlets().get(0)),
                    String.format(Locale.ROOT, "%.2f", match.score()))));
    return List.of(
        new Report.Section(
            "Articles alike in shape",
            "The articles with the most linked entities, and for each the one whose entities form the most similar graph, whatever they are. All are in similar/.",
            new Block.Grid(
                "", List.of("Article", "Most alike", "Linked pairs", "Score"), rows, 2)));
  }

  private static int largestFirst(Signature a, Signature b) {
    int order = b.graphlets().get(0).compareTo(a.graphlets().get(0));
    return order != 0 ? order : a.id().compareTo(b.id());
  }
}
