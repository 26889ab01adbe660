package dev.newsmill.entitygraph;

import dev.newsmill.articles.Article;
import dev.newsmill.entitygraph.index.Index;
import dev.newsmill.entitygraph.linking.Found;
import dev.newsmill.entitygraph.results.GraphTables;
import dev.newsmill.entitygraph.results.Node;
import dev.newsmill.entitygraph.results.Seeds;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.report.Numbers;
import dev.newsmill.spark.Cached;
import dev.newsmill.spark.Rdds;
import dev.newsmill.spark.TableRows;
import java.io.IOException;
import java.io.Serializable;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Articles with their named entities linked, cached until it is closed. The command and {@link
 * EntityLinker} both take their results from it.
 */
final class LinkedCorpus implements AutoCloseable {
  private final JavaRDD<Article> articles;
  private final long size;
  private final Cached<LinkedArticle> linked;
  private final long linkedMentions;
  private final long unlinkedMentions;

  /** Finds pages for names that the index alone left unlinked. */
  interface Fallback {
    Fallback NONE = firstPass -> Map.of();

    Map<String, List<Found>> resolve(LinkedCorpus firstPass) throws IOException;
  }

  /** A name without a page, and how often it is mentioned. */
  record UnlinkedName(String name, long mentions) implements Serializable {
    static int mostFrequentFirst(UnlinkedName a, UnlinkedName b) {
      return a.mentions == b.mentions
          ? a.name.compareTo(b.name)
          : Long.compare(b.mentions, a.mentions);
    }
  }

  /** Links the articles, of which there are {@code size}, now. */
  static LinkedCorpus link(
      JavaRDD<Article> articles, long size, Index index, Fallback fallback, ComputeContext context)
      throws IOException {
    JavaRDD<Article> spread = LinkingTasks.spread(articles, size);
    LinkedCorpus corpus = new LinkedCorpus(spread, size, index, Map.of(), context);
    try {
      Map<String, List<Found>> searched = fallback.resolve(corpus);
      if (!searched.isEmpty()) {
        corpus.close();
        corpus = new LinkedCorpus(spread, size, index, searched, context);
      }
    } catch (Exception e) { // Spark throws checked exceptions undeclared.
      corpus.close();
      throw e;
    }
    if (corpus.linkedMentions == 0) {
      context.warn(
          "No name was linked to a page. Check that the articles are in English, and that the index is of the right wiki.");
    }
    return corpus;
  }

  private LinkedCorpus(
      JavaRDD<Article> articles,
      long size,
      Index index,
      Map<String, List<Found>> searched,
      ComputeContext context) {
    this.articles = articles;
    this.size = size;
    linked = Cached.of(LinkingTasks.link(articles, index, searched, context));
    try {
      JavaRDD<Boolean> isLinked =
          linked
              .rdd()
              .flatMap(article -> article.entities().mentions().iterator())
              .map(mention -> mention.page() != null);
      Map<Boolean, Long> mentions =
          context.step("Finding names", 2 * isLinked.getNumPartitions(), isLinked::countByValue);
      linkedMentions = mentions.getOrDefault(true, 0L);
      unlinkedMentions = mentions.getOrDefault(false, 0L);
    } catch (Exception e) {
      linked.close();
      throw e;
    }
  }

  JavaRDD<LinkedArticle> articles() {
    return linked.rdd();
  }

  TableRows mentions() {
    return new TableRows(GraphTables.MENTIONS, articles().flatMap(LinkedArticle::mentionRows));
  }

  TableRows texts() {
    return new TableRows(
        GraphTables.TEXTS,
        articles.map(article -> new Object[] {article.id(), LinkedArticle.textOf(article)}));
  }

  TableRows signatures() {
    return new TableRows(
        GraphTables.SIGNATURES,
        articles().map(article -> new Object[] {article.id(), article.graphlets()}));
  }

  List<UnlinkedName> topUnlinked(int limit) {
    return Rdds.takeOrdered(
        articles()
            .flatMap(LinkedArticle::unlinked)
            .mapToPair(name -> new Tuple2<>(name, 1L))
            .reduceByKey(Long::sum)
            .map(name -> new UnlinkedName(name._1(), name._2())),
        limit,
        (Comparator<UnlinkedName> & Serializable) UnlinkedName::mostFrequentFirst);
  }

  /** The most mentioned entities, and for each link among them the articles that mention both. */
  Seeds seeds(int maxNodes) {
    JavaRDD<Node> all =
        Rdds.reduceByKey(
                articles().flatMap(LinkedArticle::nodes).keyBy(node -> node.page().id()),
                (a, b) -> new Node(a.page(), a.mentions() + b.mentions()))
            .values();
    List<Node> entities =
        Rdds.takeOrdered(all, maxNodes, (Comparator<Node> & Serializable) Node::keptFirst);
    Set<Long> ids = entities.stream().map(node -> node.page().id()).collect(Collectors.toSet());
    Map<Long, Long> together =
        articles().flatMap(article -> article.linksAmong(ids)).countByValue();
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("mentions", linkedMentions + unlinkedMentions);
    counts.put("linked_mentions", linkedMentions);
    counts.put("unlinked_mentions", unlinkedMentions);
    return new Seeds(
        entities,
        all.count(),
        (source, target) -> together.getOrDefault(LinkedArticle.pair(source, target), 1L),
        counts,
        Numbers.count(size, "article"),
        List.of());
  }

  @Override
  public void close() {
    linked.close();
  }
}
