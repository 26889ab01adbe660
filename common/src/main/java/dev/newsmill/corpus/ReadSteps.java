package dev.newsmill.corpus;

import dev.newsmill.articles.Article;
import dev.newsmill.corpus.scan.Batch;
import dev.newsmill.corpus.scan.BatchReader;
import dev.newsmill.corpus.scan.LanguageFilter;
import dev.newsmill.corpus.scan.Scan;
import dev.newsmill.corpus.scan.Scanned;
import dev.newsmill.corpus.scan.Tally;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.job.TaskStorage;
import dev.newsmill.spark.Rdds;
import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.lang3.function.Failable;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.rdd.PartitionPruningRDD;
import org.apache.spark.util.TaskCompletionListener;
import scala.Function1;

/** The Spark steps by which a {@link Corpus} gets its rows. None of them caches anything. */
final class ReadSteps {
  private ReadSteps() {}

  static long inOtherLanguages(
      JavaRDD<Article> articles, LanguageFilter filter, ComputeContext context) {
    return filter.equals(LanguageFilter.ALL)
        ? 0
        : filter.leftOut(
            context.step(
                "Choosing languages",
                2 * articles.getNumPartitions(),
                () -> articles.map(LanguageFilter::codeOf).countByValue()));
  }

  static JavaRDD<Scanned> scan(Scan scan, List<Batch> batches, ComputeContext context) {
    TaskStorage storage = context.taskStorage();
    return Rdds.parallelize(context.spark(), batches, batches.size())
        .flatMap(
            batch -> {
              BatchReader reader = new BatchReader(storage.get(), scan, batch);
              TaskCompletionListener closer = task -> Failable.run(reader::close);
              TaskContext.get().addTaskCompletionListener(closer);
              return reader;
            });
  }

  /** Otherwise each later step would have a task for every batch outside the dates. */
  static JavaRDD<Article> withoutEmptyBatches(JavaRDD<Article> articles, List<Tally> tallies) {
    BitSet filled = new BitSet();
    for (int batch = 0; batch < tallies.size(); batch++) {
      filled.set(batch, tallies.get(batch).candidates() > 0);
    }
    return articles.wrapRDD(
        PartitionPruningRDD.create(
            articles.rdd(),
            (Function1<Object, Object> & Serializable) batch -> filled.get((Integer) batch)));
  }
}
