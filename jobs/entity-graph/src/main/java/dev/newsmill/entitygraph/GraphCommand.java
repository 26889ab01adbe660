package dev.newsmill.entitygraph;

import dev.newsmill.entitygraph.index.Index;
import dev.newsmill.entitygraph.index.Manifest;
import dev.newsmill.entitygraph.results.GraphFindings;
import dev.newsmill.entitygraph.results.GraphTables;
import dev.newsmill.entitygraph.results.Seeds;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.Result;
import java.io.IOException;
import org.apache.commons.lang3.StringUtils;

/** {@code entity-graph graph}: from titles or articles to the part of the wiki that joins them. */
final class GraphCommand {
  private GraphCommand() {}

  static Result run(GraphSettings settings, JobContext context) throws IOException {
    OutputChecks.requireWithout(Manifest.FILE, "an index", context);
    Index index = new Index(context.storage(), context.storage().resolve(settings.index()));
    Seeds seeds =
        settings.titles() != null
            ? TitleSeeds.read(settings.titles(), settings.graph().maxNodes(), index, context)
            : ArticleSeeds.read(settings, index, context);
    KnowledgeGraph graph = KnowledgeGraph.of(seeds, settings.graph(), index, context.compute());
    GraphTables.write(graph.subgraph(), context);
    String wikiUrl = StringUtils.defaultIfEmpty(settings.wikiUrl(), index.manifest().url());
    return new GraphFindings(seeds, graph.connectors(), graph.subgraph(), wikiUrl).result();
  }
}
