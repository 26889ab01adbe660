package dev.newsmill.warccounter;

import dev.newsmill.job.JobContext;
import dev.newsmill.warccounter.scan.ArticleParts.Written;
import dev.newsmill.warccounter.scan.CapturedArticle;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import scala.Tuple2;

/** Brings the captures of each URL together, and writes one article for each. */
final class ArticleTable {
  private static final int ARTICLES_PER_PART = 25_000;

  private ArticleTable() {}

  /**
   * Takes the batches' files, which hold {@code extracted} rows, and gives counts for the summary.
   */
  static Map<String, Long> write(
      JobContext context, Broadcast<TaskKit> kit, List<String> files, long extracted)
      throws IOException {
    int parts = (int) (1 + extracted / ARTICLES_PER_PART);
    int readers = Math.max(1, Math.min(files.size(), parts));
    JavaRDD<Written> job =
        context
            .spark()
            .parallelize(files, readers)
            .flatMap(file -> kit.value().articles().captures(file))
            .mapToPair(article -> new Tuple2<>(article.id(), article))
            .repartitionAndSortWithinPartitions(new HashPartitioner(parts))
            .values()
            .mapPartitions(byId -> List.of(kit.value().articles().writeBest(byId)).iterator());
    List<Written> written = context.step("Writing articles", readers + parts, job::collect);
    context
        .draft()
        .adopt(
            CapturedArticle.TABLE,
            kit.value().settings().format(),
            written.stream()
                .map(Written::part)
                .filter(Objects::nonNull)
                .map(kit.value().work()::file)
                .toList());
    long articles = written.stream().mapToLong(Written::articles).sum();
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("articles", articles);
    counts.put("articles_without_text", written.stream().mapToLong(Written::withoutText).sum());
    counts.put("repeated_articles", extracted - articles);
    counts.put("listings", written.stream().mapToLong(Written::listings).sum());
    counts.put("other_pages", written.stream().mapToLong(Written::others).sum());
    counts.put("truncated_articles", written.stream().mapToLong(Written::truncated).sum());
    return counts;
  }
}
