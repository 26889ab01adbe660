package dev.newsmill.entitygraph;

import dev.newsmill.articles.Article;
import dev.newsmill.entitygraph.index.Index;
import dev.newsmill.entitygraph.linking.Entities;
import dev.newsmill.entitygraph.linking.Found;
import dev.newsmill.entitygraph.linking.Linker;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.job.TaskStorage;
import dev.newsmill.spark.Rdds;
import java.net.URI;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Links articles on Spark. Each task looks its own names up in the index, so the wiki is never
 * shuffled.
 */
final class LinkingTasks {
  /** Enough to be worth a pass over the index, and few enough to keep many cores busy. */
  private static final int ARTICLES_PER_TASK = 2000;

  /** The words of this much text are in memory at a time. */
  private static final int CHARACTERS_PER_BATCH = 4 << 20;

  private LinkingTasks() {}

  /** The articles in the same order, in tasks of even size. */
  static JavaRDD<Article> spread(JavaRDD<Article> articles, long size) {
    int tasks = (int) ((size + ARTICLES_PER_TASK - 1) / ARTICLES_PER_TASK);
    if (tasks <= articles.getNumPartitions()) {
      return articles;
    }
    return Rdds.partitionAndSort(
            articles.zipWithIndex().mapToPair(Tuple2::swap), new EvenRanges(size, tasks))
        .values();
  }

  static JavaRDD<LinkedArticle> link(
      JavaRDD<Article> articles,
      Index index,
      Map<String, List<Found>> searched,
      ComputeContext context) {
    TaskStorage storage = context.taskStorage();
    URI folder = index.folder().toUri();
    return articles
        .mapPartitions(LinkingTasks::batches)
        .flatMap(
            batch -> {
              List<Entities> entities =
                  new Linker(new Index(storage.get(), new Path(folder)), searched)
                      .link(batch.stream().map(LinkedArticle::textOf).toList());
              return IntStream.range(0, batch.size())
                  .mapToObj(i -> LinkedArticle.of(batch.get(i), entities.get(i)))
                  .iterator();
            });
  }

  private static Iterator<List<Article>> batches(Iterator<Article> articles) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return articles.hasNext();
      }

      @Override
      public List<Article> next() {
        List<Article> batch = new ArrayList<>();
        for (long characters = 0; articles.hasNext() && characters < CHARACTERS_PER_BATCH; ) {
          Article article = articles.next();
          batch.add(article);
          characters += LinkedArticle.textOf(article).length();
        }
        return batch;
      }
    };
  }

  private static final class EvenRanges extends Partitioner {
    private static final long serialVersionUID = 1L;

    private final long size;
    private final int tasks;

    EvenRanges(long size, int tasks) {
      this.size = size;
      this.tasks = tasks;
    }

    @Override
    public int numPartitions() {
      return tasks;
    }

    @Override
    public int getPartition(Object place) {
      return (int) ((Long) place * tasks / size);
    }
  }
}
