package dev.newsmill.similarity;

import dev.newsmill.similarity.copies.Clusters;
import dev.newsmill.similarity.library.Layout;
import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.neighbors.Explained;
import dev.newsmill.similarity.neighbors.Neighbor;
import dev.newsmill.similarity.neighbors.NeighborBlock;
import dev.newsmill.similarity.neighbors.NeighborJoin;
import dev.newsmill.similarity.results.NeighborTally;
import dev.newsmill.spark.Partitioned;
import dev.newsmill.spark.TableRows;
import dev.newsmill.spark.TaskValue;
import dev.newsmill.table.ColumnType;
import dev.newsmill.table.Table;

/**
 * The table {@code neighbors}, and its figures for the report.
 *
 * @param lists a partition for each block
 */
record NeighborTable(
    Partitioned<NeighborBlock> lists, TaskValue<Clusters> clusters, SimilarityContext context) {
  private static final Table TABLE =
      Table.named("neighbors")
          .with(ColumnType.TEXT, "id")
          .with(ColumnType.INTEGER, "rank")
          .with(ColumnType.TEXT, "neighbor_id")
          .with(ColumnType.DECIMAL, "score")
          .with(ColumnType.TEXTS, "shared_words")
          .with(ColumnType.BOOLEAN, "duplicate");

  /** A row needs both articles' vectors and ids. They are joined so that a task reads one block. */
  TableRows rows() {
    TaskValue<Library> index = context.sharedIndex();
    TaskValue<Clusters> copies = clusters;
    int blocks = context.layout().blocks();
    Partitioned<NeighborJoin.Reply> replies =
        lists
            .flatMap(block -> NeighborJoin.requests(block, index.value()))
            .shuffle(NeighborJoin.Request::target, blocks)
            .mapPartitions(
                (block, requests) -> NeighborJoin.replies(block, requests, index.value()))
            .shuffle(NeighborJoin.Reply::target, blocks);
    return new TableRows(
        TABLE,
        replies
            .mapPartitions(
                (block, arrived) -> new Explained(index.value(), block, arrived).rows().iterator())
            .map(row -> cells(row, copies.value())));
  }

  NeighborTally tally() {
    Layout layout = context.layout();
    TaskValue<Clusters> copies = clusters;
    Partitioned<NeighborTally> byBlock =
        lists.map(it -> NeighborTally.of(layout.first(it.block()), it.lists(), copies.value()));
    return NeighborTally.sum(context.collect("Finding the closest pairs", byBlock), copies.value());
  }

  private static Object[] cells(Explained.Row row, Clusters clusters) {
    return new Object[] {
      row.id(),
      row.rank(),
      row.neighborId(),
      Neighbor.score(row.neighbor()),
      row.sharedWords(),
      clusters.areCopies(row.number(), Neighbor.number(row.neighbor()))
    };
  }
}
