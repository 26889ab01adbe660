package dev.newsmill.entitygraph;

import dev.newsmill.UserError;
import dev.newsmill.api.LibraryCall;
import dev.newsmill.api.Operation;
import dev.newsmill.corpus.Corpus;
import dev.newsmill.entitygraph.index.Index;
import dev.newsmill.entitygraph.index.Layout;
import dev.newsmill.entitygraph.results.GraphTables;
import dev.newsmill.entitygraph.results.Seeds;
import dev.newsmill.entitygraph.results.Subgraph;
import dev.newsmill.files.Storage;
import dev.newsmill.report.Numbers;
import dev.newsmill.table.Table;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Named-entity recognition and entity linking: finds the people, places and organisations in
 * English articles, and links each to its page in a wiki such as Wikipedia.
 *
 * <pre>{@code
 * EntityLinker linker = new EntityLinker("wiki-index");
 * Dataset<Row> mentions = linker.link(articles);
 * Dataset<Row> pages = linker.hops(2).nodes(articles);
 * }</pre>
 *
 * <p>The articles need the columns {@code id} and {@code body}. Where the body is null, the {@code
 * title} and the {@code summary} are read in its place. Results have the columns and values of the
 * tables of {@code newsmill entity-graph graph}. Only the index is consulted: no wiki is asked over
 * the network.
 *
 * <p>Its {@linkplain #option options} are {@code hops}, {@code max-nodes}, {@code connectors} and
 * {@code seed}, which shape the graph, and {@code column}, {@code date-format}, {@code from},
 * {@code until}, {@code only-language}, {@code matching}, {@code match}, {@code all-kinds} and
 * {@code split-size}, which apply to the articles.
 */
public final class EntityLinker extends Operation<EntityLinker> {
  private static final List<Table> READ_FOR_LINKING =
      List.of(Layout.NAMES, Layout.PAGES, Layout.LINKS);

  private final String indexPath;

  /**
   * A linker with the default options. The index is opened by each call.
   *
   * @param indexPath the output of {@code newsmill entity-graph index}, at any Hadoop URI that the
   *     driver and every executor can read; without a scheme it is on the default file system
   */
  public EntityLinker(String indexPath) {
    super(EntityGraph.NAME, ARTICLE_OPTIONS, List.of("hops", "max-nodes", "connectors"));
    this.indexPath = Objects.requireNonNull(indexPath, "indexPath");
  }

  /**
   * Sets which pages the graph has: with 1, the default, only the entities; with 2, also the pages
   * that best connect them.
   */
  public EntityLinker hops(int hops) {
    return option("hops", hops);
  }

  /**
   * Sets the most pages in the graph, which the driver holds in memory. The most mentioned entities
   * stay, and a {@linkplain #onWarning warning} tells of the others. It does not limit {@link
   * #link}.
   */
  public EntityLinker maxNodes(int maxNodes) {
    return option("max-nodes", maxNodes);
  }

  /**
   * Finds and links the names in the articles.
   *
   * <p><b>Offsets count UTF-16 code units</b> from 0 in the body as you gave it, and {@code end} is
   * excluded, so {@code body.substring(start, end)} is the surface in Java and Scala. Python and
   * Spark SQL count code points instead, and an emoji is one code point but two units. There, cut
   * from the text in UTF-16:
   *
   * <pre>{@code
   * body.encode("utf-16-be")[2 * start : 2 * end].decode("utf-16-be")
   * decode(substring(encode(body, 'UTF-16BE'), 2 * start + 1, 2 * (`end` - start)), 'UTF-16BE')
   * }</pre>
   *
   * <p>For an article without a body they count in its title and summary, with a blank line between
   * them.
   *
   * @return a row for each mention: {@code id}, the article's, as a string; {@code start} and
   *     {@code end}, the offsets; {@code surface}, the name as the text has it; and {@code title},
   *     that of its page, or null if none was found
   * @throws UserError if the index is missing, incomplete or damaged, or no article has any text
   */
  public Dataset<Row> link(Dataset<Row> articles) {
    return run(
        articles.sparkSession(),
        call -> {
          Index index = openIndex(call, READ_FOR_LINKING);
          try (Corpus corpus = call.corpus(articles);
              LinkedCorpus linked = link(corpus, index, call)) {
            return call.dataFrame(linked.mentions());
          }
        });
  }

  /**
   * Gives the nodes of the knowledge graph: the pages of the articles' entities. It links the
   * articles anew.
   *
   * @return a row for each page: {@code Id}, the wiki's; {@code Label}, its title; {@code
   *     Mentions}, which is 0 for a connecting page; {@code Community}, its Leiden community,
   *     numbered from 0 with the largest first; and {@code PageRank}, within this graph
   * @throws UserError as {@link #link} does
   */
  public Dataset<Row> nodes(Dataset<Row> articles) {
    return run(
        articles.sparkSession(),
        call -> call.dataFrame(GraphTables.NODES, graph(articles, call)::writeNodes));
  }

  /**
   * Gives the edges of the knowledge graph: the wiki's links among the {@link #nodes}. It links the
   * articles anew.
   *
   * @return a row for each directed link: {@code Source} and {@code Target}, each a node's {@code
   *     Id}; and {@code Weight}, the number of articles that mention both, and at least 1
   * @throws UserError as {@link #link} does
   */
  public Dataset<Row> edges(Dataset<Row> articles) {
    return run(
        articles.sparkSession(),
        call -> call.dataFrame(GraphTables.EDGES, graph(articles, call)::writeEdges));
  }

  private Subgraph graph(Dataset<Row> articles, LibraryCall call) throws IOException {
    GraphOptions options = GraphOptions.read(call.settings());
    Index index = openIndex(call, options.hops() == 1 ? READ_FOR_LINKING : Layout.TABLES);
    Seeds seeds;
    try (Corpus corpus = call.corpus(articles);
        LinkedCorpus linked = link(corpus, index, call)) {
      seeds = linked.seeds(options.maxNodes());
    }
    if (seeds.found() > seeds.entities().size()) {
      call.context()
          .warn(
              "The graph has only the %s most mentioned of %s entities. Raise --max-nodes for more."
                  .formatted(Numbers.count(seeds.entities().size()), Numbers.count(seeds.found())));
    }
    return KnowledgeGraph.of(seeds, options, index, call.context()).subgraph();
  }

  private Index openIndex(LibraryCall call, List<Table> needed) throws IOException {
    Storage storage = call.context().storage();
    Index index = new Index(storage, storage.resolve(indexPath));
    index.requireParts(needed);
    return index;
  }

  private static LinkedCorpus link(Corpus corpus, Index index, LibraryCall call)
      throws IOException {
    return LinkedCorpus.link(
        corpus.articles(), corpus.size(), index, LinkedCorpus.Fallback.NONE, call.context());
  }
}
