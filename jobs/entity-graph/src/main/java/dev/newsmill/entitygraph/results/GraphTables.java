package dev.newsmill.entitygraph.results;

import dev.newsmill.Internal;
import dev.newsmill.entitygraph.graph.Graph;
import dev.newsmill.entitygraph.graph.Orbits;
import dev.newsmill.job.JobContext;
import dev.newsmill.output.Draft;
import dev.newsmill.table.ColumnType;
import dev.newsmill.table.RowWriter;
import dev.newsmill.table.Table;
import dev.newsmill.table.TableFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.fs.Path;

/** The tables of {@code entity-graph graph}. */
public final class GraphTables {
  public static final Table MENTIONS =
      Table.named("mentions")
          .with(ColumnType.TEXT, "id")
          .with(ColumnType.INTEGER, "start", "end")
          .with(ColumnType.TEXT, "surface", "title");
  public static final Table TEXTS = Table.named("texts").with(ColumnType.TEXT, "id", "text");
  public static final Table SIGNATURES =
      Table.named("signatures").with(ColumnType.TEXT, "id").with(ColumnType.INTEGERS, "graphlets");
  public static final Table SIMILAR =
      Table.named("similar")
          .with(ColumnType.TEXT, "id")
          .with(ColumnType.INTEGER, "rank")
          .with(ColumnType.TEXT, "neighbor_id")
          .with(ColumnType.DECIMAL, "score");

  @Internal
  public static final Table NODES =
      Table.named("nodes")
          .with(ColumnType.INTEGER, "Id")
          .with(ColumnType.TEXT, "Label")
          .with(ColumnType.INTEGER, "Mentions", "Community")
          .with(ColumnType.DECIMAL, "PageRank");

  @Internal
  public static final Table EDGES =
      Table.named("edges").with(ColumnType.INTEGER, "Source", "Target", "Weight");

  private static final Table ORBITS =
      Table.named("orbits").with(ColumnType.INTEGER, "Id").with(ColumnType.INTEGERS, "orbits");
  private static final Table UNKNOWN = Table.named("unknown_titles").with(ColumnType.TEXT, "title");

  private GraphTables() {}

  public static void write(Subgraph subgraph, JobContext context) throws IOException {
    Graph graph = subgraph.graph;
    Draft draft = context.draft();
    try (RowWriter rows = draft.csv(NODES)) {
      subgraph.writeNodes(rows);
    }
    try (RowWriter rows = draft.csv(EDGES)) {
      subgraph.writeEdges(rows);
    }
    try (OutputStream out = draft.file(Gexf.FILE)) {
      Gexf.write(subgraph, out);
    }
    long[][] orbits = Orbits.count(subgraph.neighbours);
    TableFormat format = context.shared().format();
    Path part = new Path(context.workFolder(), ORBITS.name() + format.extension());
    try (RowWriter rows = format.writer(ORBITS, context.storage().of(part).create(part))) {
      for (int node = 0; node < graph.size(); node++) {
        rows.write(graph.id(node), Arrays.stream(orbits[node]).boxed().toList());
      }
    }
    draft.adopt(ORBITS, format, List.of(part));
  }

  public static void writeUnknown(List<String> titles, Draft draft) throws IOException {
    try (RowWriter rows = draft.csv(UNKNOWN)) {
      for (String title : titles) {
        rows.write(title);
      }
    }
  }
}
