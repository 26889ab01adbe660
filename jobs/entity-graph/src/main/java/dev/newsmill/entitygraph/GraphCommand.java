package dev.newsmill.entitygraph;

import dev.newsmill.entitygraph.graph.Connectors;
import dev.newsmill.entitygraph.index.Index;
import dev.newsmill.entitygraph.index.Manifest;
import dev.newsmill.entitygraph.results.GraphFindings;
import dev.newsmill.entitygraph.results.GraphTables;
import dev.newsmill.entitygraph.results.Node;
import dev.newsmill.entitygraph.results.Seeds;
import dev.newsmill.entitygraph.results.Subgraph;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.Result;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/** {@code entity-graph graph}: from titles or articles to the part of the wiki that joins them. */
final class GraphCommand {
  private static final int MIN_CONNECTORS = 25;
  private static final int CONNECTORS_PER_ENTITY = 2;

  private GraphCommand() {}

  static Result run(GraphSettings settings, JobContext context) throws IOException {
    OutputChecks.requireWithout(Manifest.FILE, "an index", context);
    Index index = new Index(context.storage(), context.storage().resolve(settings.index()));
    Seeds seeds = seeds(settings, index, context);
    Connectors connectors =
        settings.hops() == 1 ? Connectors.NONE : connectors(seeds, settings, index, context);
    List<Node> nodes = new ArrayList<>(seeds.entities());
    connectors.best().forEach(page -> nodes.add(new Node(page, 0)));
    Subgraph subgraph = new Subgraph(nodes, index, seeds.weights(), context.shared().seed());
    GraphTables.write(subgraph, context);
    String wikiUrl = StringUtils.defaultIfEmpty(settings.wikiUrl(), index.manifest().url());
    return new GraphFindings(seeds, connectors, subgraph, wikiUrl).result();
  }

  private static Seeds seeds(GraphSettings settings, Index index, JobContext context)
      throws IOException {
    if (settings.titles() != null) {
      return TitleSeeds.read(settings.titles(), settings.maxNodes(), index, context);
    }
    return ArticleSeeds.read(settings, index, context);
  }

  private static Connectors connectors(
      Seeds seeds, GraphSettings settings, Index index, JobContext context) throws IOException {
    int entities = seeds.entities().size();
    if (entities == settings.maxNodes()) {
      context.warn(
          "--hops 2 added nothing, as the entities fill the graph. Raise --max-nodes above %s to leave room for connecting pages."
              .formatted(seeds.found()));
      return Connectors.NONE;
    }
    int wanted =
        settings.connectors() > 0
            ? settings.connectors()
            : Math.max(MIN_CONNECTORS, CONNECTORS_PER_ENTITY * entities);
    return Connectors.of(
        seeds.entities().stream().map(Node::page).toList(),
        Math.min(wanted, settings.maxNodes() - entities),
        index);
  }
}
