package dev.newsmill.ldatrends;

import static java.util.Objects.requireNonNull;

import dev.newsmill.job.JobContext;
import dev.newsmill.ldatrends.trends.Burst;
import dev.newsmill.ldatrends.trends.Bursts;
import dev.newsmill.ldatrends.trends.TermArticles;
import dev.newsmill.ldatrends.trends.Timeline;
import dev.newsmill.settings.Period;
import dev.newsmill.vocabulary.Document;
import dev.newsmill.vocabulary.Vocabulary;
import java.time.LocalDate;
import java.util.List;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import scala.Tuple2;

/** Counts each period's terms on the executors, and brings only the jumps to the driver. */
final class BurstSearch {
  private BurstSearch() {}

  static List<Burst> run(
      JavaRDD<Document> documents, Vocabulary vocabulary, Timeline timeline, JobContext context) {
    Period period = timeline.calendar().period();
    JavaPairRDD<LocalDate, TermArticles> periods =
        documents
            .filter(it -> it.heading().published() != null && it.terms().length > 0)
            .mapToPair(
                it ->
                    new Tuple2<>(
                        period.startOf(requireNonNull(it.heading().published())), it.terms()))
            .aggregateByKey(new TermArticles(), TermArticles::add, TermArticles::add);
    return context.step(
        "Finding bursts",
        3 * documents.getNumPartitions(),
        () -> {
          TermArticles all = periods.values().fold(new TermArticles(), TermArticles::add);
          Broadcast<TermArticles> shared = context.spark().broadcast(all);
          List<Bursts.Jump> jumps =
              periods
                  .flatMap(it -> Bursts.jumps(it._1(), it._2(), shared.value()).iterator())
                  .collect();
          return Bursts.merge(jumps, period, timeline.periods().navigableKeySet(), all, vocabulary);
        });
  }
}
