package dev.newsmill.similarity;

import dev.newsmill.job.JobContext;
import dev.newsmill.report.Numbers;
import dev.newsmill.similarity.copies.Clusters;
import dev.newsmill.similarity.library.Layout;
import dev.newsmill.similarity.neighbors.ApproximateSearch;
import dev.newsmill.similarity.neighbors.Best;
import dev.newsmill.similarity.neighbors.Echoes;
import dev.newsmill.similarity.neighbors.Effort;
import dev.newsmill.similarity.neighbors.ExactSearch;
import dev.newsmill.similarity.neighbors.Impacts;
import dev.newsmill.similarity.neighbors.NeighborLists;
import dev.newsmill.similarity.neighbors.Offers;
import dev.newsmill.similarity.neighbors.Wanted;
import dev.newsmill.similarity.store.Shelf;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.VoidFunction2;
import org.apache.spark.broadcast.Broadcast;

/** Finds every article's neighbours on Spark, and leaves them on a shelf. */
final class NeighborSearch {
  private static final String SLICE = "slice-";

  /** A story with more than this share of max-exact-articles in differing reprints is a flood. */
  private static final int FLOOD_DIVISOR = 20;

  /** An approximate search keeps twice the neighbours, and offers each twice. */
  private static final int HELD_PER_NEIGHBOR = 4;

  /** How a search was done, with a sentence that says so. */
  record Way(boolean approximate, String told) {}

  private final Workshop shop;
  private final Wanted wanted;
  private final Broadcast<Echoes> echoes;

  NeighborSearch(Wanted wanted, Workshop shop) {
    this.shop = shop;
    this.wanted = wanted;
    long[] digests =
        shop
            .ask(
                "Finding equal vectors", (library, block) -> Echoes.digests(library.vectors(block)))
            .stream()
            .flatMapToLong(LongStream::of)
            .toArray();
    echoes = shop.context().spark().broadcast(new Echoes(digests, wanted.top()));
  }

  /** The shelf with the lists, which may be in the cache. */
  Shelf lists(Way way, int candidates) throws IOException {
    return shop.answer(
            List.of("neighbors", wanted, way.approximate() ? candidates : "exact"),
            Boolean.class,
            shelf -> {
              if (way.approximate()) {
                approximately(candidates, shelf);
              } else {
                exactly(shelf);
              }
              return true;
            })
        .shelf();
  }

  Way choose(SimilaritySettings settings, Clusters clusters) {
    if (settings.method() == SimilaritySettings.Method.APPROXIMATE) {
      return new Way(true, "The search was approximate.");
    }
    Way exact = new Way(false, "The search was exact.");
    if (settings.method() == SimilaritySettings.Method.EXACT) {
      return exact;
    }
    String approximate = "The search was approximate, as %s; --method exact finds every neighbour.";
    int most = settings.mostExactArticles();
    if (shop.layout().articles() - echoes.value().count() > most) {
      return new Way(
          true, approximate.formatted("there are more than " + Numbers.count(most, "article")));
    }
    int reprints =
        IntStream.of(clusters.sizes(number -> !echoes.value().includes(number))).max().orElse(0);
    return reprints > most / FLOOD_DIVISOR
        ? new Way(
            true,
            approximate.formatted("one story has " + Numbers.count(reprints, "edited reprint")))
        : exact;
  }

  void exactly(Shelf shelf) {
    JavaRDD<Offers> offers = exactOffers(shop, echoes, wanted);
    keep(offers, Best::take, shelf);
  }

  void approximately(int candidates, Shelf shelf) throws IOException {
    Effort effort =
        Effort.of(candidates, wanted, shop.layout(), shop.library().catalogue().weights());
    JobContext context = shop.context();
    Shelf slices = shop.forTasks(shelf).child("_slices");
    JavaRDD<Integer> indexed = index(shop, echoes, effort, slices);
    context.step("Indexing words", effort.slices(), indexed::count);
    keep(approximateOffers(shop, echoes, wanted, effort, slices), Best::takeAgain, shelf);
    context.storage().of(slices.folder()).delete(slices.folder(), true);
  }

  // Static, so that a task's closure cannot take in this object.
  private static JavaRDD<Offers> exactOffers(
      Workshop shop, Broadcast<Echoes> echoes, Wanted wanted) {
    return shop.eachBlock(
            (library, block) -> ExactSearch.run(echoes.value().leftOutOf(library), block, wanted))
        .flatMap(found -> found);
  }

  private static JavaRDD<Integer> index(
      Workshop shop, Broadcast<Echoes> echoes, Effort effort, Shelf slices) {
    return shop.each(
        IntStream.range(0, effort.slices()).boxed().toList(),
        (library, slice) -> {
          slices.write(
              SLICE + slice, Impacts.of(echoes.value().leftOutOf(library), slice, effort)::write);
          return slice;
        });
  }

  private static JavaRDD<Offers> approximateOffers(
      Workshop shop, Broadcast<Echoes> echoes, Wanted wanted, Effort effort, Shelf slices) {
    return shop.each(
            shop.runs(HELD_PER_NEIGHBOR * wanted.top()),
            (library, run) ->
                ApproximateSearch.run(
                    echoes.value().leftOutOf(library),
                    run,
                    slice -> slices.read(SLICE + slice, Impacts::read),
                    effort,
                    wanted))
        .flatMap(List::iterator);
  }

  private void keep(JavaRDD<Offers> offers, VoidFunction2<Best, Offers> take, Shelf shelf) {
    Layout layout = shop.layout();
    NeighborLists lists = new NeighborLists(shop.forTasks(shelf), layout);
    Wanted kept = wanted;
    Broadcast<Echoes> leftOut = echoes;
    JavaRDD<Integer> written =
        Post.deliverEach(offers, Offers::block, layout.blocks())
            .mapPartitionsWithIndex(
                (block, arrived) -> {
                  Best best = new Best(layout.first(block), layout.size(block), kept);
                  while (arrived.hasNext()) {
                    take.call(best, arrived.next());
                  }
                  lists.write(block, best, leftOut.value());
                  return List.of(block).iterator();
                },
                false);
    shop.context().step("Finding neighbours", offers.getNumPartitions(), written::count);
  }
}
