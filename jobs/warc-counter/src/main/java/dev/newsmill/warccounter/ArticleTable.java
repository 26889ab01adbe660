package dev.newsmill.warccounter;

import dev.newsmill.job.JobContext;
import dev.newsmill.table.TableFormat;
import dev.newsmill.warccounter.scan.ArticleParts;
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
  private static final int MIN_PART_ROWS = 25_000;
  private static final int MAX_PART_ROWS = 500_000;
  private static final int WANTED_PARTS = 200;

  private ArticleTable() {}

  /**
   * Takes the batches' files, which hold {@code extracted} rows, and gives counts for the summary.
   */
  static Map<String, Long> write(
      JobContext context,
      Broadcast<TaskEnvironment> environment,
      List<String> files,
      long extracted)
      throws IOException {
    int parts = parts(extracted);
    int readers =
        Math.max(1 + files.size() / PageTable.MAX_FILES_PER_TASK, Math.min(files.size(), parts));
    TableFormat format = context.shared().format();
    JavaRDD<Written> job =
        context
            .spark()
            .parallelize(files, readers)
            .flatMap(file -> articleParts(environment, format).captures(file))
            .mapToPair(article -> new Tuple2<>(article.id(), article))
            .repartitionAndSortWithinPartitions(new HashPartitioner(parts))
            .values()
            .mapPartitions(
                byId -> List.of(articleParts(environment, format).writeBest(byId)).iterator());
    List<Written> written = context.step("Writing articles", readers + parts, job::collect);
    context
        .draft()
        .adopt(
            CapturedArticle.TABLE,
            format,
            written.stream()
                .map(Written::part)
                .filter(Objects::nonNull)
                .map(environment.value().work()::file)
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

  /** Enough to keep a cluster busy; beyond that, parts grow before they multiply. */
  static int parts(long rows) {
    return (int) Math.max(Math.min(1 + rows / MIN_PART_ROWS, WANTED_PARTS), rows / MAX_PART_ROWS);
  }

  private static ArticleParts articleParts(
      Broadcast<TaskEnvironment> environment, TableFormat format) {
    return new ArticleParts(environment.value().storage(), environment.value().work(), format);
  }
}
