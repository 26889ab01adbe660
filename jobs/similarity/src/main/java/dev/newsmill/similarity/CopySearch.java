package dev.newsmill.similarity;

import dev.newsmill.similarity.copies.Bands;
import dev.newsmill.similarity.copies.Buckets;
import dev.newsmill.similarity.copies.Bundle;
import dev.newsmill.similarity.copies.Clusters;
import dev.newsmill.similarity.copies.Linkage;
import dev.newsmill.similarity.copies.Links;
import dev.newsmill.similarity.copies.Parcel;
import dev.newsmill.similarity.copies.Shingling;
import dev.newsmill.similarity.copies.Standing;
import dev.newsmill.similarity.library.Layout;
import dev.newsmill.similarity.library.Library;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;

/** Finds copies on Spark: bodies meet in buckets, and only the shingles of pivots travel. */
final class CopySearch {
  private CopySearch() {}

  static Clusters run(Shingling shingling, Workshop shop) {
    Layout layout = shop.layout();
    Bands bands = new Bands(shingling, shop.context().shared().seed());
    JavaRDD<Buckets> buckets =
        Post.deliver(
                shop.eachBlock(
                    (library, block) -> bands.keys(library.words(block), block, library.layout())),
                Bundle::partition,
                bands.partitions(layout))
            .mapPartitions(keys -> List.of(new Buckets(keys)).iterator())
            .persist(StorageLevel.MEMORY_AND_DISK());
    int tasksOfARound = buckets.getNumPartitions() + 2 * layout.blocks();
    try {
      return shop.context()
          .step(
              "Finding copies",
              layout.blocks() + Linkage.PIVOTS.size() * tasksOfARound,
              () -> {
                Linkage linkage = new Linkage(layout.articles());
                for (int pivots : Linkage.PIVOTS) {
                  round(buckets, pivots, linkage.standing(), shingling, shop)
                      .forEach(links -> links.addTo(linkage));
                }
                return linkage.clusters();
              });
    } finally {
      buckets.unpersist(false);
    }
  }

  private static List<Links> round(
      JavaRDD<Buckets> buckets, int pivots, Standing standing, Shingling shingling, Workshop shop) {
    Broadcast<Library> library = shop.shipped();
    Broadcast<Standing> known = shop.context().spark().broadcast(standing);
    int blocks = shop.layout().blocks();
    JavaRDD<Bundle> candidates =
        Post.deliver(
            buckets.map(some -> some.candidates(pivots, known.value(), library.value().layout())),
            Bundle::partition,
            blocks);
    JavaRDD<Parcel> parcels =
        Post.deliverEach(
            candidates.mapPartitionsWithIndex(
                (block, pairs) -> Parcel.pack(pairs, library.value(), block, shingling).iterator(),
                false),
            Parcel::block,
            blocks);
    return parcels
        .mapPartitionsWithIndex(
            (block, arrived) ->
                List.of(Parcel.verify(arrived, library.value(), block, shingling)).iterator(),
            false)
        .collect();
  }
}
