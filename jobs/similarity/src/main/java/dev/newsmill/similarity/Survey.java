package dev.newsmill.similarity;

import dev.newsmill.job.JobContext;
import dev.newsmill.job.LargeTables;
import dev.newsmill.similarity.copies.Clusters;
import dev.newsmill.similarity.library.Layout;
import dev.newsmill.similarity.neighbors.Explained;
import dev.newsmill.similarity.neighbors.Neighbor;
import dev.newsmill.similarity.neighbors.NeighborLists;
import dev.newsmill.similarity.neighbors.Wanted;
import dev.newsmill.similarity.results.Finding;
import dev.newsmill.similarity.results.NeighborTally;
import dev.newsmill.similarity.results.Resemblance;
import dev.newsmill.similarity.results.Story;
import dev.newsmill.similarity.results.SurveyFinding;
import dev.newsmill.table.ColumnType;
import dev.newsmill.table.Table;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.stream.Streams;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;

/** Finds the copies and the neighbours of all articles, and writes their two tables. */
final class Survey {
  private static final Table NEIGHBORS =
      Table.named("neighbors")
          .with(ColumnType.TEXT, "id")
          .with(ColumnType.INTEGER, "rank")
          .with(ColumnType.TEXT, "neighbor_id")
          .with(ColumnType.DECIMAL, "score")
          .with(ColumnType.TEXTS, "shared_words")
          .with(ColumnType.BOOLEAN, "duplicate");

  private static final int COPIES_IN_A_PART = 100_000;
  private static final int STORIES_SHOWN = 10;

  /** What a row of the table takes in memory, in candidates of a search. */
  private static final int ROW_WEIGHT = 8;

  private Survey() {}

  static Finding run(SimilaritySettings settings, Workshop shop) throws IOException {
    JobContext context = shop.context();
    Layout layout = shop.layout();
    Wanted wanted = settings.wanted(layout.articles());
    Clusters clusters =
        Clusters.read(
            shop.answer(
                    List.of("copies", settings.shingling(), context.shared().seed()),
                    Boolean.class,
                    shelf -> {
                      CopySearch.run(settings.shingling(), shop).write(shelf);
                      return true;
                    })
                .shelf());
    NeighborSearch search = new NeighborSearch(wanted, shop);
    NeighborSearch.Way way = search.choose(settings, clusters);
    NeighborLists lists =
        new NeighborLists(shop.forTasks(search.lists(way, settings.candidates())), layout);
    Broadcast<Clusters> shared = context.spark().broadcast(clusters);
    writeNeighbors(lists, shared, wanted, shop);
    NeighborTally tally =
        NeighborTally.sum(
            shop.ask(
                "Finding the closest pairs",
                (library, block) ->
                    NeighborTally.of(layout.first(block), lists.read(block), shared.value())),
            clusters);
    int[] sizes = clusters.sizes(number -> true);
    return new SurveyFinding(
        layout.articles(),
        way.approximate(),
        way.told(),
        tally,
        Resemblance.of(tally.closest(), shop.library()),
        settings.shingling(),
        sizes.length,
        IntStream.of(sizes).sum(),
        writeDuplicates(shared, sizes, shop));
  }

  private static void writeNeighbors(
      NeighborLists lists, Broadcast<Clusters> clusters, Wanted wanted, Workshop shop)
      throws IOException {
    JavaRDD<Object[]> rows =
        shop.each(
                shop.runs(ROW_WEIGHT * wanted.top()),
                (library, run) -> new Explained(library, lists, run))
            .flatMap(
                explained -> {
                  Clusters copies = clusters.value();
                  return explained.rows().map(row -> cells(row, copies)).iterator();
                });
    LargeTables.write(shop.context(), NEIGHBORS, rows);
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

  /** Gives the largest stories. */
  private static List<Story.Outline> writeDuplicates(
      Broadcast<Clusters> clusters, int[] sizes, Workshop shop) throws IOException {
    int[] partOfCluster = new int[sizes.length + 1];
    int part = 0;
    for (int cluster = 1, held = 0; cluster <= sizes.length; held += sizes[cluster++ - 1]) {
      if (held >= COPIES_IN_A_PART) {
        part++;
        held = 0;
      }
      partOfCluster[cluster] = part;
    }
    Broadcast<int[]> parts = shop.context().spark().broadcast(partOfCluster);
    JavaRDD<Story.Copy> copies =
        Post.deliver(
            shop.eachBlock((library, block) -> Story.copies(library, block, clusters.value())),
            copy -> parts.value()[copy.cluster()],
            part + 1);
    LargeTables.write(
        shop.context(),
        Story.TABLE,
        copies.mapPartitions(some -> Story.of(Streams.of(some)).flatMap(Story::rows).iterator()));
    return copies
        .filter(copy -> copy.cluster() <= STORIES_SHOWN)
        .mapPartitions(some -> Story.of(Streams.of(some)).map(Story::outline).iterator())
        .collect();
  }
}
