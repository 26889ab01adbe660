package dev.newsmill.ldatrends;

import dev.newsmill.UserError;
import dev.newsmill.articles.Article;
import dev.newsmill.corpus.Corpus;
import dev.newsmill.corpus.scan.Count;
import dev.newsmill.job.JobContext;
import dev.newsmill.ldatrends.solr.ArticleCursor;
import dev.newsmill.ldatrends.solr.ConfigSet;
import dev.newsmill.ldatrends.solr.NewsCollection;
import dev.newsmill.ldatrends.solr.SolrCloud;
import dev.newsmill.ldatrends.solr.SolrSettings;
import dev.newsmill.ldatrends.solr.TopicCollection;
import dev.newsmill.ldatrends.topics.BestArticles;
import dev.newsmill.ldatrends.topics.Candidate;
import dev.newsmill.ldatrends.topics.Topic;
import dev.newsmill.report.Numbers;
import dev.newsmill.settings.DateRange;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.TaskCompletionListener;

/**
 * Solr's part in an analysis: it gives the articles, finds those of each topic, and keeps topics.
 */
final class SolrSource {
  private static final int ARTICLES_PER_TASK = 10_000;

  /** Each task takes a place in Solr's filter cache. */
  private static final int MAX_TASKS = 64;

  /** Some hits will be copies of others. */
  private static final int SPARE_HITS = 50;

  private final TrendSettings settings;
  private final JobContext context;
  private final NewsCollection news;
  private final TopicCollection topics;
  private final long size;
  private final long undated;
  private final long outsideDates;

  /** Fails before any training if Solr has nothing to give, or would not keep the topics. */
  SolrSource(TrendSettings settings, JobContext context) throws IOException {
    this.settings = settings;
    this.context = context;
    SolrSettings solr = settings.solr().orElseThrow();
    SolrCloud cloud = SolrCloud.find(solr, context);
    news = new NewsCollection(cloud, solr.collection());
    if (!cloud.has(solr.collection())) {
      throw new UserError(
          "Solr at %s has no collection %s. Fill it with --mode index, or check --collection and the address."
              .formatted(cloud, solr.collection()));
    }
    size = news.count(settings.dates());
    if (size == 0) {
      throw new UserError(
          "The collection %s holds %s, and none within the dates given. Change them, or add articles with --mode index."
              .formatted(solr.collection(), Numbers.count(news.count(DateRange.ALL), "article")));
    }
    boolean takesAll = settings.dates().equals(DateRange.ALL);
    undated = takesAll ? 0 : news.countUndated();
    outsideDates = takesAll ? 0 : news.countOutside(settings.dates());
    topics =
        TopicCollection.open(
            cloud, solr.collection() + "_topic", ConfigSet.read(solr, context.storage()));
  }

  Corpus read() {
    if (undated > 0) {
      context.warn(
          "Left out %s with no date, as dates were given."
              .formatted(Numbers.count(undated, "article")));
    }
    int tasks = (int) Math.min(MAX_TASKS, 2 + size / ARTICLES_PER_TASK);
    return Corpus.of(
        slices(news, settings.dates(), tasks, context.spark()),
        Map.of(Count.NO_DATE, undated, Count.OUTSIDE_DATES, outsideDates),
        settings.languages(),
        settings.matching(),
        "Reading " + Numbers.count(size, "article") + " from Solr",
        context.compute());
  }

  /** The topics, each with the articles that a search for its words ranks first. */
  List<Topic> topics(TopicDistributions distributions) {
    List<Topic> bare = distributions.topics(settings.words(), 0);
    int wanted = settings.articles();
    if (wanted == 0) {
      return bare;
    }
    List<List<Candidate>> hits =
        distributions.find(
            bare.stream()
                .map(topic -> news.search(topic.words(), settings.dates(), wanted + SPARE_HITS))
                .toList());
    // Solr's English rules cannot find the words of Korean or Thai within its texts.
    boolean anyMissed =
        bare.stream().anyMatch(it -> !it.words().isEmpty() && hits.get(it.number()).isEmpty());
    return (anyMissed ? distributions.topics(settings.words(), wanted) : bare)
        .stream()
            .map(
                topic ->
                    hits.get(topic.number()).isEmpty()
                        ? topic
                        : topic.withArticles(BestArticles.first(hits.get(topic.number()), wanted)))
            .toList();
  }

  /** Returns a line for the findings. */
  String save(List<Topic> found) {
    topics.replace(settings.dates(), found);
    return "Saved %s to the collection %s."
        .formatted(Numbers.count(found.size(), "topic"), topics.name());
  }

  private static JavaRDD<Article> slices(
      NewsCollection news, DateRange dates, int tasks, JavaSparkContext spark) {
    return spark
        .parallelize(IntStream.range(0, tasks).boxed().toList(), tasks)
        .flatMap(
            task -> {
              ArticleCursor cursor = news.slice(dates, task, tasks);
              TaskCompletionListener closer = ended -> cursor.close();
              TaskContext.get().addTaskCompletionListener(closer);
              return cursor;
            });
  }
}
