package dev.newsmill.ldatrends;

import static java.util.Objects.requireNonNull;

import dev.newsmill.job.ComputeContext;
import dev.newsmill.ldatrends.trends.BurstArticles;
import dev.newsmill.ldatrends.trends.BurstIndex;
import dev.newsmill.ldatrends.trends.Bursts;
import dev.newsmill.ldatrends.trends.Event;
import dev.newsmill.ldatrends.trends.TermArticles;
import dev.newsmill.ldatrends.trends.Timeline;
import dev.newsmill.ldatrends.trends.TopHeadlines;
import dev.newsmill.settings.Period;
import dev.newsmill.spark.Rdds;
import dev.newsmill.spark.Shared;
import dev.newsmill.vocabulary.Document;
import dev.newsmill.vocabulary.Vocabulary;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Counts each period's terms on the executors, and brings only those that jump to the driver. A
 * second pass finds the bursts' articles.
 */
final class BurstSearch {
  private BurstSearch() {}

  static List<Event> run(
      JavaRDD<Copies.Marked<Document>> documents,
      Vocabulary vocabulary,
      Timeline timeline,
      ComputeContext context) {
    Period period = timeline.calendar().period();
    JavaRDD<Copies.Marked<Document>> dated =
        documents.filter(
            it -> it.article().heading().published() != null && it.article().terms().length > 0);
    return context.step(
        "Finding bursts",
        6 * documents.getNumPartitions(),
        () -> {
          JavaRDD<Document> originals =
              dated.filter(it -> !it.isCopy()).map(Copies.Marked::article);
          List<Bursts.OfTerm> bursts = bursts(originals, vocabulary, timeline, context);
          return bursts.isEmpty()
              ? List.<Event>of()
              : Event.group(withArticles(bursts, dated, period, context), period);
        });
  }

  private static List<Bursts.OfTerm> bursts(
      JavaRDD<Document> documents,
      Vocabulary vocabulary,
      Timeline timeline,
      ComputeContext context) {
    Period period = timeline.calendar().period();
    JavaPairRDD<Long, int[]> termsByPeriod =
        documents.mapToPair(
            it ->
                new Tuple2<>(
                    period.startOf(requireNonNull(it.heading().published())).toEpochDay(),
                    it.terms()));
    JavaPairRDD<Long, TermArticles> periods =
        Rdds.aggregateByKey(termsByPeriod, TermArticles::new, TermArticles::add, TermArticles::add);
    TermArticles all =
        Rdds.aggregate(periods.values(), TermArticles::new, TermArticles::add, TermArticles::add);
    Shared<TermArticles> shared = Shared.of(context.spark(), all);
    List<Bursts.Jump> jumps =
        Rdds.collect(
            periods.flatMap(
                it ->
                    Bursts.jumps(LocalDate.ofEpochDay(it._1()), it._2(), shared.value())
                        .iterator()));
    return Bursts.mergeByTerm(jumps, period, timeline.periods().navigableKeySet(), all, vocabulary);
  }

  private static List<Event.Member> withArticles(
      List<Bursts.OfTerm> bursts,
      JavaRDD<Copies.Marked<Document>> documents,
      Period period,
      ComputeContext context) {
    Shared<BurstIndex> index = Shared.of(context.spark(), new BurstIndex(bursts, period));
    JavaPairRDD<Integer, TopHeadlines.Offer> offers =
        documents.flatMapToPair(
            it ->
                index.value().scores(it.article()).entrySet().stream()
                    .map(
                        score ->
                            new Tuple2<>(
                                score.getKey(),
                                new TopHeadlines.Offer(
                                    it.article().heading(), score.getValue(), it.isCopy())))
                    .iterator());
    Map<Integer, BurstArticles> found =
        Rdds.aggregateToMap(offers, BurstArticles::new, BurstArticles::add, BurstArticles::add);
    return IntStream.range(0, bursts.size())
        .mapToObj(i -> new Event.Member(bursts.get(i), requireNonNull(found.get(i))))
        .toList();
  }
}
