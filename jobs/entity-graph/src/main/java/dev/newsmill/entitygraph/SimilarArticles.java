package dev.newsmill.entitygraph;

import dev.newsmill.Digests;
import dev.newsmill.entitygraph.graph.Shapes;
import dev.newsmill.entitygraph.graph.Shapes.Match;
import dev.newsmill.entitygraph.graph.Shapes.Shape;
import dev.newsmill.entitygraph.results.GraphTables;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.LargeTables;
import dev.newsmill.report.Block;
import dev.newsmill.report.Numbers;
import dev.newsmill.report.Report;
import java.io.IOException;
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
import org.apache.spark.broadcast.Broadcast;
import scala.Tuple2;

/** Writes similar/: for each article, those whose entities are linked in the most alike way. */
final class SimilarArticles {
  private static final int SHOWN = 10;

  private record Signature(String id, String heading, List<Long> graphlets)
      implements Serializable {}

  private SimilarArticles() {}

  /** Gives the report's section, if there is anything to show. */
  static List<Report.Section> write(
      JavaRDD<LinkedArticle> linked, GraphSettings settings, JobContext context)
      throws IOException {
    JavaRDD<Signature> signatures =
        linked
            .filter(LinkedArticle::hasEdges)
            .map(article -> new Signature(article.id(), article.heading(), article.graphlets()));
    int limit = settings.similar();
    Shapes shapes = new Shapes(distinct(signatures, limit + 1, settings.maxShapes(), context));
    Broadcast<Shapes> shared = context.spark().broadcast(shapes);
    LargeTables.write(
        context,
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
    shared.unpersist(false);
    return section(signatures, shapes);
  }

  private static List<Shape> distinct(
      JavaRDD<Signature> signatures, int ids, int maxShapes, JobContext context) {
    // By a hash of the ids, so that what is kept of too many is a fair sample.
    Comparator<Shape> sample =
        (Comparator<Shape> & Serializable)
            (a, b) -> Digests.id(a.ids().get(0)).compareTo(Digests.id(b.ids().get(0)));
    JavaRDD<Shape> shapes =
        signatures
            .mapToPair(article -> new Tuple2<>(article.graphlets(), List.of(article.id())))
            .reduceByKey(
                (a, b) -> Stream.concat(a.stream(), b.stream()).sorted().limit(ids).toList())
            .map(shape -> new Shape(shape._1(), shape._2()));
    long count = shapes.count();
    if (count <= maxShapes) {
      return shapes.collect();
    }
    context.warn(
        "The articles have %s shapes, and similar/ takes its neighbours from %s of them. Raise max-shapes, and the memory, for all."
            .formatted(Numbers.count(count), Numbers.count(maxShapes)));
    return shapes.takeOrdered(maxShapes, sample);
  }

  private static List<Report.Section> section(JavaRDD<Signature> signatures, Shapes shapes) {
    Map<Signature, Match> nearest = new LinkedHashMap<>();
    for (Signature article :
        signatures.takeOrdered(
            SHOWN, (Comparator<Signature> & Serializable) SimilarArticles::largestFirst)) {
      shapes
          .nearest(article.id(), article.graphlets(), 1)
          .forEach(match -> nearest.put(article, match));
    }
    if (nearest.isEmpty()) {
      return List.of();
    }
    Set<String> ids = nearest.values().stream().map(Match::id).collect(Collectors.toSet());
    Map<String, String> headings =
        signatures.filter(article -> ids.contains(article.id())).collect().stream()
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
