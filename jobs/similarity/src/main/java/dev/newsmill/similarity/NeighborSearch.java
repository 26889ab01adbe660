package dev.newsmill.similarity;

import dev.newsmill.report.Numbers;
import dev.newsmill.similarity.copies.Clusters;
import dev.newsmill.similarity.library.Layout;
import dev.newsmill.similarity.library.Library;
import dev.newsmill.similarity.neighbors.ApproximateSearch;
import dev.newsmill.similarity.neighbors.Best;
import dev.newsmill.similarity.neighbors.Echoes;
import dev.newsmill.similarity.neighbors.Effort;
import dev.newsmill.similarity.neighbors.ExactSearch;
import dev.newsmill.similarity.neighbors.GraphSearch;
import dev.newsmill.similarity.neighbors.Impacts;
import dev.newsmill.similarity.neighbors.NeighborBlock;
import dev.newsmill.similarity.neighbors.Offers;
import dev.newsmill.similarity.neighbors.Space;
import dev.newsmill.similarity.neighbors.Wanted;
import dev.newsmill.similarity.store.Shelf;
import dev.newsmill.spark.Partitioned;
import dev.newsmill.spark.TaskValue;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.hadoop.fs.Path;

/** The k-nearest-neighbour search for all articles, by cosine similarity: exact or approximate. */
final class NeighborSearch {
  private static final String SLICE = "slice-";

  /** Near-duplicates are all close to each other, so this many times fewer cost as much. */
  private static final int NEAR_DUPLICATE_COST = 20;

  /** An approximate search keeps twice the neighbours, and offers each twice. */
  private static final int HELD_PER_NEIGHBOR = 4;

  /** In weights of vectors, of 8 bytes each. */
  private static final long MAX_HELD_BY_A_TASK = 20_000_000;

  /** A task holds the HNSW graph of this many articles, and every article searches each graph. */
  private static final int ARTICLES_IN_A_GRAPH = 32_768;

  /** Which search to run, with a sentence that tells the user so. */
  record Plan(boolean approximate, String sentence) {
    static final Plan EXACT = new Plan(false, "The search was exact.");
    static final Plan APPROXIMATE = new Plan(true, "The search was approximate.");

    static Plan approximateAs(String cause) {
      return new Plan(
          true,
          "The search was approximate, as %s; --method exact finds every neighbour."
              .formatted(cause));
    }
  }

  /** A part of the approximate search, by words or by meaning. */
  private interface Task extends Serializable {
    Iterator<Offers> run(Space space);
  }

  private final SimilaritySettings settings;
  private final SimilarityContext context;
  private final Wanted wanted;
  private final TaskValue<Echoes> repeats;

  /** Finds the articles whose vectors repeat others', which the search can leave out. */
  NeighborSearch(SimilaritySettings settings, SimilarityContext context) {
    this.settings = settings;
    this.context = context;
    wanted = settings.wanted(context.layout().articles());
    Partitioned<long[]> byBlock =
        context.eachBlock((index, block) -> Echoes.digests(index.vectors(block)));
    long[] digests =
        context.collect("Finding equal vectors", byBlock).stream()
            .flatMapToLong(LongStream::of)
            .toArray();
    repeats = context.runner().share(new Echoes(digests, wanted.top()));
  }

  Plan plan(Clusters clusters) {
    return switch (settings.method()) {
      case EXACT -> Plan.EXACT;
      case APPROXIMATE -> Plan.APPROXIMATE;
      case AUTO -> planBySize(clusters);
    };
  }

  /** Searches now. The result has a partition for each block, and is cheap to use again. */
  Partitioned<NeighborBlock> run(Plan plan) {
    Partitioned<Offers> offers =
        plan.approximate() ? approximateOffers() : exactOffers(context, repeats, wanted);
    return keepBest(offers, plan.approximate(), wanted, repeats, context);
  }

  private Plan planBySize(Clusters clusters) {
    int max = settings.mostExactArticles();
    if (context.layout().articles() - repeats.value().count() > max) {
      return Plan.approximateAs("there are more than " + Numbers.count(max, "article"));
    }
    int reprints =
        IntStream.of(clusters.sizes(number -> !repeats.value().includes(number))).max().orElse(0);
    return reprints > max / NEAR_DUPLICATE_COST
        ? Plan.approximateAs("one story has " + Numbers.count(reprints, "edited reprint"))
        : Plan.EXACT;
  }

  // Static, as are those below, so that a task's closure cannot take in this object.
  private static Partitioned<Offers> exactOffers(
      SimilarityContext context, TaskValue<Echoes> repeats, Wanted wanted) {
    return context
        .eachBlock(
            (index, block) -> ExactSearch.run(repeats.value().leftOutOf(index), block, wanted))
        .flatMap(offers -> offers);
  }

  private Partitioned<Offers> approximateOffers() {
    Effort effort =
        Effort.of(settings.candidates(), wanted, context.layout(), context.index().entries());
    Shelf slices = buildInvertedIndex(context, repeats, effort);
    return approximateOffers(context, repeats, wanted, effort, slices);
  }

  /** Every task of the search reads all of it, a slice at a time, so it lies in files. */
  private static Shelf buildInvertedIndex(
      SimilarityContext context, TaskValue<Echoes> repeats, Effort effort) {
    Shelf slices = context.forTasks(new Path(context.compute().scratch(), "slices"));
    TaskValue<Library> index = context.sharedIndex();
    Partitioned<Integer> all =
        context.runner().partitionEach(IntStream.range(0, effort.slices()).boxed().toList());
    context
        .compute()
        .runStep(
            "Indexing words",
            effort.slices(),
            () ->
                all.forEach(
                    slice ->
                        slices.write(
                            SLICE + slice,
                            Impacts.of(repeats.value().leftOutOf(index.value()), slice, effort)
                                ::write)));
    return slices;
  }

  private static Partitioned<Offers> approximateOffers(
      SimilarityContext context,
      TaskValue<Echoes> repeats,
      Wanted wanted,
      Effort effort,
      Shelf slices) {
    Layout layout = context.layout();
    long held =
        context.index().entries() + 2L * layout.articles() * HELD_PER_NEIGHBOR * wanted.top();
    int cores = context.runner().parallelism();
    List<Task> tasks = new ArrayList<>();
    if (context.index().embeddings().isPresent()) {
      for (Layout.Run run : layout.runs(1 + layout.articles() / ARTICLES_IN_A_GRAPH)) {
        tasks.add(space -> GraphSearch.run(space, run, wanted));
      }
    }
    for (Layout.Run run : layout.runs((held / MAX_HELD_BY_A_TASK / cores + 1) * cores)) {
      tasks.add(
          space ->
              ApproximateSearch.run(
                      space,
                      run,
                      slice -> slices.read(SLICE + slice, Impacts::read),
                      effort,
                      wanted)
                  .iterator());
    }
    return context
        .each(tasks, (index, task) -> task.run(repeats.value().leftOutOf(index)))
        .flatMap(offers -> offers);
  }

  /** Merges each article's offers. One that was left out gets the list of its stand-in. */
  private static Partitioned<NeighborBlock> keepBest(
      Partitioned<Offers> offers,
      boolean mayRepeat,
      Wanted wanted,
      TaskValue<Echoes> repeats,
      SimilarityContext context) {
    Layout layout = context.layout();
    Partitioned<NeighborBlock> searched =
        offers
            .shuffle(Offers::block, layout.blocks())
            .perPartition(
                (block, arrived) -> {
                  Best best = new Best(layout.first(block), layout.size(block), wanted);
                  arrived.forEachRemaining(mayRepeat ? best::takeAgain : best::take);
                  return NeighborBlock.of(block, best);
                });
    // A stand-in has more than "top" equals, so these lists are less than a long for each article.
    Map<Integer, long[]> standIns = new HashMap<>();
    context
        .compute()
        .step(
            "Finding neighbours",
            offers.partitions() + layout.blocks(),
            searched.map(block -> block.listsOfStandIns(layout, repeats.value()))::collect)
        .forEach(standIns::putAll);
    TaskValue<Map<Integer, long[]>> shared = context.runner().share(standIns);
    return searched.map(block -> block.completedBy(shared.value(), layout, repeats.value()));
  }
}
