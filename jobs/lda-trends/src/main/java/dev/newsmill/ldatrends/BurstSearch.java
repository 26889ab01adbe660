package dev.newsmill.ldatrends;

import static java.util.Objects.requireNonNull;

import dev.newsmill.job.ComputeContext;
import dev.newsmill.ldatrends.trends.Burst;
import dev.newsmill.ldatrends.trends.Bursts;
import dev.newsmill.ldatrends.trends.TermArticles;
import dev.newsmill.ldatrends.trends.Timeline;
import dev.newsmill.settings.Period;
import dev.newsmill.spark.Rdds;
import dev.newsmill.spark.Shared;
import dev.newsmill.vocabulary.Document;
import dev.newsmill.vocabulary.Vocabulary;
import java.time.LocalDate;
import java.util.List;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/** Counts each period's terms on the executors, and brings only those that jump to the driver. */
final class BurstSearch {
  private BurstSearch() {}

  static List<Burst> run(
      JavaRDD<Document> documents,
      Vocabulary vocabulary,
      Timeline timeline,
      ComputeContext context) {
    Period period = timeline.calendar().period();
    JavaPairRDD<Long, int[]> termsByPeriod =
        documents
            .filter(it -> it.heading().published() != null && it.terms().length > 0)
            .mapToPair(
                it ->
                    new Tuple2<>(
                        period.startOf(requireNonNull(it.heading().published())).toEpochDay(),
                        it.terms()));
    JavaPairRDD<Long, TermArticles> periods =
        Rdds.aggregateByKey(termsByPeriod, TermArticles::new, TermArticles::add, TermArticles::add);
    return context.step(
        "Finding bursts",
        3 * documents.getNumPartitions(),
        () -> {
          TermArticles all =
              Rdds.aggregate(
                  periods.values(), TermArticles::new, TermArticles::add, TermArticles::add);
          Shared<TermArticles> shared = Shared.of(context.spark(), all);
          List<Bursts.Jump> jumps =
              Rdds.collect(
                  periods.flatMap(
                      it ->
                          Bursts.jumps(LocalDate.ofEpochDay(it._1()), it._2(), shared.value())
                              .iterator()));
          return Bursts.merge(jumps, period, timeline.periods().navigableKeySet(), all, vocabulary);
        });
  }
}
