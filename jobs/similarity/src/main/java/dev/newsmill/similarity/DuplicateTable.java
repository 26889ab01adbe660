package dev.newsmill.similarity;

import dev.newsmill.similarity.copies.Clusters;
import dev.newsmill.similarity.results.Story;
import dev.newsmill.spark.Partitioned;
import dev.newsmill.spark.TableRows;
import dev.newsmill.spark.TaskValue;
import java.util.List;
import org.apache.commons.lang3.stream.Streams;

/** The table {@code duplicates}, and its largest clusters for the report. */
final class DuplicateTable {
  private static final int ROWS_IN_A_PART = 100_000;
  private static final int CLUSTERS_SHOWN = 10;

  /** Each cluster lies whole in one partition, and the partitions are in the clusters' order. */
  private final Partitioned<Story.Copy> copies;

  DuplicateTable(TaskValue<Clusters> clusters, SimilarityContext context) {
    int[] sizes = clusters.value().sizes(number -> true);
    int[] partOfCluster = new int[sizes.length + 1];
    int part = 0;
    for (int cluster = 1, held = 0; cluster <= sizes.length; held += sizes[cluster++ - 1]) {
      if (held >= ROWS_IN_A_PART) {
        part++;
        held = 0;
      }
      partOfCluster[cluster] = part;
    }
    TaskValue<int[]> parts = context.runner().share(partOfCluster);
    copies =
        context
            .eachBlock((index, block) -> Story.copies(index, block, clusters.value()))
            .flatMap(List::iterator)
            .shuffle(copy -> parts.value()[copy.cluster()], part + 1);
  }

  TableRows rows() {
    return new TableRows(
        Story.TABLE,
        copies.mapPartitions(
            (part, some) -> Story.of(Streams.of(some)).flatMap(Story::rows).iterator()));
  }

  List<Story.Outline> largest() {
    return copies
        .mapPartitions(
            (part, some) ->
                Story.of(Streams.of(some).filter(copy -> copy.cluster() <= CLUSTERS_SHOWN))
                    .map(Story::outline)
                    .iterator())
        .collect();
  }
}
