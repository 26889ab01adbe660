package dev.newsmill.ldatrends;

import dev.newsmill.articles.Heading;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.ldatrends.topics.Mixed;
import dev.newsmill.ldatrends.trends.PeriodHeadlines;
import dev.newsmill.ldatrends.trends.Timeline;
import dev.newsmill.ldatrends.trends.TopHeadlines;
import dev.newsmill.settings.Period;
import dev.newsmill.spark.Rdds;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/** Finds the best articles of each period, for the clicks in the report. */
final class HeadlineSearch {
  /** An article also stands for a topic that is not its dominant one, from this weight. */
  private static final double MIN_WEIGHT = 0.15;

  private HeadlineSearch() {}

  /** By the topic's weight in them. */
  static PeriodHeadlines ofTopics(
      JavaRDD<Copies.Marked<Mixed>> articles,
      int[] topics,
      Timeline timeline,
      ComputeContext context) {
    Period period = timeline.calendar().period();
    JavaPairRDD<Long, TopHeadlines.Offer> offers =
        articles.flatMapToPair(it -> offers(it.article(), it.isCopy(), topics, period));
    return best(offers, PeriodHeadlines.depth(timeline.periods().size(), topics.length), context);
  }

  /** The offers have a {@link PeriodHeadlines#key}. */
  static PeriodHeadlines best(
      JavaPairRDD<Long, TopHeadlines.Offer> offers, int depth, ComputeContext context) {
    Map<Long, List<Heading>> best = new HashMap<>();
    context
        .step(
            "Finding headlines",
            offers.getNumPartitions(),
            () ->
                Rdds.aggregateToMap(
                    offers, () -> new TopHeadlines(depth), TopHeadlines::add, TopHeadlines::add))
        .forEach((key, top) -> best.put(key, top.headings()));
    return new PeriodHeadlines(best);
  }

  private static Iterator<Tuple2<Long, TopHeadlines.Offer>> offers(
      Mixed article, boolean isCopy, int[] topics, Period period) {
    Heading heading = article.document().heading();
    if (heading.published() == null) {
      return Collections.emptyIterator();
    }
    LocalDate start = period.startOf(heading.published());
    int dominant = article.mix().heaviest();
    List<Tuple2<Long, TopHeadlines.Offer>> offers = new ArrayList<>();
    for (int topic : topics) {
      double weight = article.mix().weight(topic);
      if (topic == dominant || weight >= MIN_WEIGHT) {
        offers.add(
            new Tuple2<>(
                PeriodHeadlines.key(start, topic),
                new TopHeadlines.Offer(heading, weight, isCopy)));
      }
    }
    return offers.iterator();
  }
}
