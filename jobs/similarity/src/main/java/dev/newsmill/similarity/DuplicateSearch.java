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
import dev.newsmill.spark.Partitioned;
import dev.newsmill.spark.TaskValue;
import java.util.List;

/**
 * Near-duplicate detection with MinHash and locality-sensitive hashing. Bodies meet in buckets,
 * each pair is verified on its shingles, and only the shingles of a bucket's pivots are shuffled.
 */
final class DuplicateSearch {
  private DuplicateSearch() {}

  static Clusters run(Shingling shingling, SimilarityContext context) {
    Layout layout = context.layout();
    Bands bands = new Bands(shingling, context.compute().seed());
    Partitioned<Buckets> buckets =
        context
            .eachBlock((index, block) -> bands.keys(index.words(block), block, index.layout()))
            .flatMap(List::iterator)
            .shuffle(Bundle::partition, bands.partitions(layout))
            .perPartition((partition, keys) -> new Buckets(keys))
            .cache();
    int tasksOfARound = buckets.partitions() + 2 * layout.blocks();
    try {
      return context
          .compute()
          .step(
              "Finding copies",
              layout.blocks() + Linkage.PIVOTS.size() * tasksOfARound,
              () -> {
                Linkage linkage = new Linkage(layout.articles());
                for (int pivots : Linkage.PIVOTS) {
                  round(buckets, pivots, linkage.standing(), shingling, context)
                      .forEach(links -> links.addTo(linkage));
                }
                return linkage.clusters();
              });
    } finally {
      buckets.release();
    }
  }

  private static List<Links> round(
      Partitioned<Buckets> buckets,
      int pivots,
      Standing standing,
      Shingling shingling,
      SimilarityContext context) {
    TaskValue<Library> index = context.sharedIndex();
    TaskValue<Standing> known = context.runner().share(standing);
    int blocks = context.layout().blocks();
    return buckets
        .flatMap(some -> some.candidates(pivots, known.value(), index.value().layout()).iterator())
        .shuffle(Bundle::partition, blocks)
        .mapPartitions(
            (block, pairs) -> Parcel.pack(pairs, index.value(), block, shingling).iterator())
        .shuffle(Parcel::block, blocks)
        .perPartition((block, parcels) -> Parcel.verify(parcels, index.value(), block, shingling))
        .collect();
  }
}
