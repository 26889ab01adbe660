package dev.newsmill.entitygraph;

import dev.newsmill.entitygraph.graph.Connectors;
import dev.newsmill.entitygraph.index.Index;
import dev.newsmill.entitygraph.results.Node;
import dev.newsmill.entitygraph.results.Seeds;
import dev.newsmill.entitygraph.results.Subgraph;
import dev.newsmill.job.ComputeContext;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The graph of some entities and of the pages that connect them. It is built on the driver. */
record KnowledgeGraph(Connectors connectors, Subgraph subgraph) {
  private static final int MIN_CONNECTORS = 25;
  private static final int CONNECTORS_PER_ENTITY = 2;

  static KnowledgeGraph of(Seeds seeds, GraphOptions options, Index index, ComputeContext context)
      throws IOException {
    Connectors connectors =
        options.hops() == 1 ? Connectors.NONE : connectors(seeds, options, index, context);
    List<Node> nodes = new ArrayList<>(seeds.entities());
    connectors.best().forEach(page -> nodes.add(new Node(page, 0)));
    return new KnowledgeGraph(
        connectors, new Subgraph(nodes, index, seeds.weights(), context.seed()));
  }

  private static Connectors connectors(
      Seeds seeds, GraphOptions options, Index index, ComputeContext context) throws IOException {
    int entities = seeds.entities().size();
    if (entities == options.maxNodes()) {
      context.warn(
          "--hops 2 added nothing, as the entities fill the graph. Raise --max-nodes above %s to leave room for connecting pages."
              .formatted(seeds.found()));
      return Connectors.NONE;
    }
    int wanted =
        options.connectors() > 0
            ? options.connectors()
            : Math.max(MIN_CONNECTORS, CONNECTORS_PER_ENTITY * entities);
    return Connectors.of(
        seeds.entities().stream().map(Node::page).toList(),
        Math.min(wanted, options.maxNodes() - entities),
        index);
  }
}
