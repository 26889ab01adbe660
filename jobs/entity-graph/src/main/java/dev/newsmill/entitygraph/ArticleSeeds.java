package dev.newsmill.entitygraph;

import static java.util.Objects.requireNonNull;

import dev.newsmill.articles.Article;
import dev.newsmill.articles.Heading;
import dev.newsmill.corpus.Corpus;
import dev.newsmill.entitygraph.index.Index;
import dev.newsmill.entitygraph.input.NewsPage;
import dev.newsmill.entitygraph.linking.Found;
import dev.newsmill.entitygraph.results.GraphTables;
import dev.newsmill.entitygraph.results.Node;
import dev.newsmill.entitygraph.results.Seeds;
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
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;

/** The entities of --input, and the tables that have rows for each article. */
final class ArticleSeeds implements AutoCloseable {
  private static final int UNLINKED_SHOWN = 30;

  private final GraphSettings settings;
  private final Index index;
  private final JobContext context;
  private final Map<String, Long> counts = new LinkedHashMap<>();
  private final List<JavaRDD<?>> cached = new ArrayList<>();

  private ArticleSeeds(GraphSettings settings, Index index, JobContext context) {
    this.settings = settings;
    this.index = index;
    this.context = context;
  }

  static Seeds read(GraphSettings settings, Index index, JobContext context) throws IOException {
    try (ArticleSeeds reader = new ArticleSeeds(settings, index, context)) {
      if (settings.page() != null) {
        Article article = NewsPage.fetch(settings.page(), settings.http(), settings.maxPageSize());
        reader.counts.put("articles", 1L);
        return reader.seeds(
            context.spark().parallelize(List.of(article), 1),
            "“" + Heading.of(article).name() + "”");
      }
      try (Corpus corpus = Corpus.read(requireNonNull(settings.corpus()), context)) {
        reader.counts.putAll(corpus.counts());
        return reader.seeds(
            LinkingTasks.spread(corpus.articles(), corpus.size()),
            Numbers.count(corpus.size(), "article"));
      }
    }
  }

  @Override
  public void close() {
    cached.forEach(rdd -> rdd.unpersist(false));
  }

  private Seeds seeds(JavaRDD<Article> articles, String subject) throws IOException {
    JavaRDD<LinkedArticle> linked = link(articles, Map.of());
    if (settings.searchApi() != null) {
      List<String> names =
          mostUnlinked(linked, settings.maxSearches() + 1).stream().map(Tuple2::_1).toList();
      Map<String, List<Found>> searched =
          NameSearch.resolve(names, settings, index, context, counts);
      linked = searched.isEmpty() ? linked : link(articles, searched);
    }
    LargeTables.write(context, GraphTables.MENTIONS, linked.flatMap(LinkedArticle::mentionRows));
    if (settings.keepTexts()) {
      LargeTables.write(
          context,
          GraphTables.TEXTS,
          articles.map(article -> new Object[] {article.id(), LinkedArticle.textOf(article)}));
    }
    LargeTables.write(
        context,
        GraphTables.SIGNATURES,
        linked.map(article -> new Object[] {article.id(), article.graphlets()}));
    List<Report.Section> sections =
        new ArrayList<>(SimilarArticles.write(linked, settings, context));
    unlinkedSection(linked).ifPresent(sections::add);

    JavaRDD<Node> all =
        linked
            .flatMap(LinkedArticle::nodes)
            .keyBy(node -> node.page().id())
            .reduceByKey((a, b) -> new Node(a.page(), a.mentions() + b.mentions()))
            .values();
    List<Node> entities =
        all.takeOrdered(settings.maxNodes(), (Comparator<Node> & Serializable) Node::keptFirst);
    if (entities.isEmpty()) {
      context.warn(
          "No name was linked to a page. Check that the articles are in English, and that the index is of the right wiki.");
    }
    Set<Long> ids = entities.stream().map(node -> node.page().id()).collect(Collectors.toSet());
    Map<Long, Long> together = linked.flatMap(article -> article.linksAmong(ids)).countByValue();
    return new Seeds(
        entities,
        all.count(),
        (source, target) -> together.getOrDefault(LinkedArticle.pair(source, target), 1L),
        counts,
        subject,
        sections);
  }

  private JavaRDD<LinkedArticle> link(
      JavaRDD<Article> articles, Map<String, List<Found>> searched) {
    close();
    JavaRDD<LinkedArticle> linked =
        LinkingTasks.link(articles, index, searched, context)
            .persist(StorageLevel.MEMORY_AND_DISK());
    cached.add(linked);
    Map<Boolean, Long> mentions =
        context.step(
            "Finding names",
            2 * linked.getNumPartitions(),
            () ->
                linked
                    .flatMap(article -> article.entities().mentions().iterator())
                    .map(mention -> mention.page() != null)
                    .countByValue());
    counts.put("mentions", mentions.values().stream().mapToLong(count -> count).sum());
    counts.put("linked_mentions", mentions.getOrDefault(true, 0L));
    counts.put("unlinked_mentions", mentions.getOrDefault(false, 0L));
    return linked;
  }

  private static List<Tuple2<String, Long>> mostUnlinked(JavaRDD<LinkedArticle> linked, int limit) {
    return linked
        .flatMap(LinkedArticle::unlinked)
        .mapToPair(name -> new Tuple2<>(name, 1L))
        .reduceByKey(Long::sum)
        .takeOrdered(
            limit,
            (Comparator<Tuple2<String, Long>> & Serializable)
                (a, b) ->
                    a._2().equals(b._2()) ? a._1().compareTo(b._1()) : b._2().compareTo(a._2()));
  }

  private static Optional<Report.Section> unlinkedSection(JavaRDD<LinkedArticle> linked) {
    List<List<String>> rows =
        mostUnlinked(linked, UNLINKED_SHOWN).stream()
            .map(name -> List.of(name._1(), Numbers.count(name._2())))
            .toList();
    return Optional.of(
            new Report.Section(
                "Names without a page",
                "The most frequent. All are in mentions/, with no title.",
                new Block.Grid("", List.of("Name", "Mentions"), rows, 1)))
        .filter(section -> !rows.isEmpty());
  }
}
