package dev.newsmill.ldatrends;

import dev.newsmill.corpus.Corpus;
import dev.newsmill.job.JobContext;
import dev.newsmill.job.Result;
import dev.newsmill.ldatrends.solr.ConfigSet;
import dev.newsmill.ldatrends.solr.NewsCollection;
import dev.newsmill.ldatrends.solr.SolrCloud;
import dev.newsmill.ldatrends.solr.SolrSettings;
import dev.newsmill.report.Block;
import dev.newsmill.report.Numbers;
import dev.newsmill.report.Report;
import dev.newsmill.settings.DateRange;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;

/** {@code --mode index}: the executors send the articles to Solr. */
final class SolrIndexer {
  private SolrIndexer() {}

  static Result run(TrendSettings settings, JobContext context) throws IOException {
    SolrSettings solr = settings.solr().orElseThrow();
    SolrCloud cloud = SolrCloud.find(solr, context);
    ConfigSet configSet = ConfigSet.read(solr, context.storage());
    NewsCollection news = new NewsCollection(cloud, solr.collection());
    boolean exists = cloud.has(solr.collection());
    try (Corpus corpus = Corpus.read(settings.corpus().orElseThrow(), settings.dates(), context)) {
      if (!exists) {
        context.note("Creating the collection " + solr.collection());
        configSet.createCollection(cloud, solr.collection());
      }
      JavaRDD<Long> sent =
          corpus
              .articles()
              .mapPartitionsWithIndex(
                  (task, articles) -> List.of(news.add(articles, task)).iterator(), false);
      long indexed =
          context.step("Indexing", sent.getNumPartitions(), () -> sent.reduce(Long::sum));
      news.commit();
      long held = news.count(DateRange.ALL);

      Map<String, Long> counts = new LinkedHashMap<>(corpus.counts());
      counts.put("indexed", indexed);
      counts.put("in_collection", held);
      String headline =
          "Indexed %s into %s".formatted(Numbers.count(indexed, "article"), solr.collection());
      Block figures =
          new Block.Figures(
              List.of(
                  new Block.Figure(Numbers.count(indexed), "articles indexed"),
                  new Block.Figure(Numbers.count(held), "in the collection")));
      return new Result(
          counts,
          List.of(headline + ", which now holds " + Numbers.count(held) + "."),
          new Report(
              headline,
              List.of(
                  new Report.Section(
                      "", "An article takes the place of an earlier one with its id.", figures))));
    }
  }
}
