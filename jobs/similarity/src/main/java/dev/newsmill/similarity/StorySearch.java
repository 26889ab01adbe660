package dev.newsmill.similarity;

import dev.newsmill.similarity.library.EmbeddingFiles;
import dev.newsmill.similarity.library.Layout;
import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.library.Vectors;
import dev.newsmill.similarity.neighbors.Offers;
import dev.newsmill.similarity.store.Shelf;
import dev.newsmill.similarity.stories.AverageLink;
import dev.newsmill.similarity.stories.CandidateSearch;
import dev.newsmill.similarity.stories.Canopies;
import dev.newsmill.similarity.stories.GroupVectors;
import dev.newsmill.similarity.stories.Grouping;
import dev.newsmill.similarity.stories.Groups;
import dev.newsmill.similarity.stories.StoryRule;
import dev.newsmill.spark.Partitioned;
import dev.newsmill.spark.TaskValue;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * Groups a corpus's articles into stories, in passes. A pass sums each group's vectors, links the
 * groups that may join, cuts them into canopies, and clusters each canopy in a task. A corpus that
 * fits into one canopy takes one pass, and is clustered exactly.
 *
 * @param canopySize how many groups are compared pair by pair
 * @param sliceEntries about how many numbers the vectors of one task have
 */
record StorySearch(StoryRule rule, int canopySize, long sliceEntries) {
  private static final int MAX_PASSES = 8;

  /** Rows of vectors in files: the index's articles at first, and then the last pass's groups. */
  private interface Rows extends Serializable {
    Vectors read(int part);
  }

  StorySearch(StoryRule rule) {
    this(rule, 2048, 6 << 20);
  }

  void run(Grouping grouping, SimilarityContext context) {
    Library index = context.index();
    int articlesInASlice =
        (int) Math.max(1, sliceEntries / (1 + index.entries() / index.layout().articles()));
    TaskValue<Library> shared = context.sharedIndex();
    Rows rows = block -> shared.value().storyVectors(block).with(shared.value().embeddings(block));
    Groups before = null;
    for (int pass = 1; pass <= MAX_PASSES; pass++) {
      Groups groups = grouping.groups(rule, articlesInASlice);
      if (groups.count() < 2) {
        return;
      }
      Pass tasks = new Pass(context.runner().share(groups), pass, context);
      rows = tasks.sum(rows, before, grouping.groupOfArticles(groups));
      boolean isExact = groups.count() <= canopySize;
      int[] canopies =
          isExact
              ? new int[groups.count()]
              : Canopies.of(groups.count(), tasks.link(rows), canopySize);
      if (grouping.join(groups, tasks.cluster(rows, canopies)) == 0 || isExact) {
        return;
      }
      before = groups;
    }
  }

  /** The tasks of one pass. Their closures take only local variables. */
  private record Pass(TaskValue<Groups> groups, int number, SimilarityContext context) {
    /** Stores the groups' mean vectors, a file for each slice. */
    Rows sum(Rows rows, @Nullable Groups before, int[] groupOfArticle) {
      Layout parts = before == null ? context.layout() : before.slices();
      int[] targetOf =
          before == null
              ? groupOfArticle
              : IntStream.range(0, before.count())
                  .map(it -> groupOfArticle[before.leader(it)])
                  .toArray();
      float[] shareOf = new float[targetOf.length];
      for (int row = 0; row < shareOf.length; row++) {
        if (targetOf[row] != Canopies.NONE) {
          shareOf[row] =
              (before == null ? 1f : before.size(row)) / groups.value().size(targetOf[row]);
        }
      }
      TaskValue<int[]> targets = context.runner().share(targetOf);
      TaskValue<float[]> shares = context.runner().share(shareOf);
      Layout slices = groups.value().slices();
      int terms = terms();
      Shelf files = context.forTasks(new Path(context.compute().scratch(), "groups-" + number));
      collect(
          "Summing groups",
          parts.blocks(),
          each(parts)
              .flatMap(
                  part ->
                      GroupVectors.of(parts.first(part), rows.read(part))
                          .regroup(row -> targets.value()[row], row -> shares.value()[row], terms)
                          .split(slices::blockOf)
                          .iterator())
              .shuffle(GroupVectors::partition, slices.blocks())
              .perPartition(
                  (slice, arrived) -> {
                    files.write(
                        "slice-" + slice, GroupVectors.sum(arrived, terms).vectors()::writeAll);
                    return slice;
                  }));
      double weight = context.index().embeddings().map(EmbeddingFiles::weight).orElse(0.0);
      return slice -> files.read("slice-" + slice, in -> Vectors.readAll(in, weight));
    }

    List<Offers> link(Rows rows) {
      TaskValue<Groups> shared = groups;
      Layout slices = shared.value().slices();
      int terms = terms();
      return collect(
          "Linking groups",
          slices.blocks(),
          each(slices)
              .flatMap(slice -> CandidateSearch.run(shared.value(), slice, rows::read, terms))
              .shuffle(Offers::block, slices.blocks())
              .mapPartitions(
                  (slice, offers) ->
                      CandidateSearch.best(shared.value(), slice, offers).iterator()));
    }

    /** For each group the one that leads it afterwards, or {@link Canopies#NONE}. */
    int[] cluster(Rows rows, int[] canopyOf) {
      TaskValue<Groups> shared = groups;
      TaskValue<int[]> canopies = context.runner().share(canopyOf);
      Layout slices = shared.value().slices();
      int partitions = Math.max(slices.blocks(), context.runner().parallelism());
      int terms = terms();
      Partitioned<int[]> pairs =
          each(slices)
              .flatMap(
                  slice ->
                      GroupVectors.of(slices.first(slice), rows.read(slice))
                          .split(
                              group -> {
                                int canopy = canopies.value()[group];
                                return canopy == Canopies.NONE ? canopy : canopy % partitions;
                              })
                          .iterator())
              .shuffle(GroupVectors::partition, partitions)
              .mapPartitions(
                  (partition, arrived) ->
                      GroupVectors.sum(arrived, terms).split(it -> canopies.value()[it]).iterator())
              .map(canopy -> AverageLink.run(canopy, shared.value(), terms));
      int[] joined = new int[canopyOf.length];
      Arrays.fill(joined, Canopies.NONE);
      for (int[] some : collect("Finding stories", slices.blocks(), pairs)) {
        for (int at = 0; at < some.length; at += 2) {
          joined[some[at]] = some[at + 1];
        }
      }
      return joined;
    }

    private int terms() {
      return context.index().catalogue().terms();
    }

    private Partitioned<Integer> each(Layout parts) {
      return context.runner().partitionEach(IntStream.range(0, parts.blocks()).boxed().toList());
    }

    private <T> List<T> collect(String label, int tasksBeforeTheShuffle, Partitioned<T> results) {
      return context
          .compute()
          .step(
              number == 1 ? label : label + ", pass " + number,
              tasksBeforeTheShuffle + results.partitions(),
              results::collect);
    }
  }
}
