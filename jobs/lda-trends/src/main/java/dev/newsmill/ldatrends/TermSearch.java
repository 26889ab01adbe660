package dev.newsmill.ldatrends;

import static java.util.Objects.requireNonNull;

import dev.newsmill.articles.Heading;
import dev.newsmill.corpus.Corpus;
import dev.newsmill.corpus.scan.ArticleMatcher;
import dev.newsmill.job.ComputeContext;
import dev.newsmill.ldatrends.facets.Facet;
import dev.newsmill.ldatrends.terms.TermFindings;
import dev.newsmill.ldatrends.terms.TermHits;
import dev.newsmill.ldatrends.terms.TermTally;
import dev.newsmill.ldatrends.trends.Calendar;
import dev.newsmill.ldatrends.trends.PeriodHeadlines;
import dev.newsmill.ldatrends.trends.TopHeadlines;
import dev.newsmill.settings.Period;
import dev.newsmill.spark.Rdds;
import dev.newsmill.spark.Shared;
import dev.newsmill.terms.TermGroups;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.lang3.stream.Streams;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function;
import scala.Tuple2;

/** Counts the user's groups of terms in every article, whether or not it has topics. */
final class TermSearch {
  private final JavaRDD<TermHits> hits;
  private final List<String> groups;
  private final ComputeContext context;

  TermSearch(Corpus corpus, TermGroups terms, ComputeContext context) {
    this.context = context;
    groups = terms.groups();
    terms.warnings().forEach(context::warn);
    hits =
        corpus
            .articles()
            .mapPartitions(
                articles -> {
                  ArticleMatcher matcher = new ArticleMatcher(terms);
                  return Streams.of(articles)
                      .map(it -> new TermHits(it, matcher, terms.groups().size()))
                      .iterator();
                });
  }

  /** Without a period, it takes one that suits the dates. */
  TermFindings overTime(Optional<Period> period) {
    Map<String, TermTally> days =
        tallyBy(it -> it.published() == null ? "" : Period.DAY.startOf(it.published()).toString());
    TermTally total = new TermTally(groups.size());
    NavigableMap<LocalDate, TermTally> dated = new TreeMap<>();
    NavigableMap<LocalDate, Long> articlesByDay = new TreeMap<>();
    days.forEach(
        (day, tally) -> {
          total.add(tally);
          if (!day.isEmpty()) {
            dated.put(LocalDate.parse(day), tally);
            articlesByDay.put(LocalDate.parse(day), tally.articles());
          }
        });
    warnOfAbsentGroups(total);
    NavigableMap<LocalDate, TermTally> periods = new TreeMap<>();
    if (dated.isEmpty()) {
      return new TermFindings(groups, total, Optional.empty(), periods, PeriodHeadlines.NONE);
    }
    Calendar calendar = Calendar.of(articlesByDay, period);
    dated.forEach(
        (day, tally) ->
            periods
                .computeIfAbsent(
                    calendar.period().startOf(day.atStartOfDay(ZoneOffset.UTC).toInstant()),
                    key -> new TermTally(groups.size()))
                .add(tally));
    return new TermFindings(groups, total, Optional.of(calendar), periods, PeriodHeadlines.NONE);
  }

  /** Those that have a term in their title come first, and then those with the most. */
  TermFindings withHeadlines(TermFindings counted) {
    if (counted.calendar().isEmpty()) {
      return counted;
    }
    Period period = counted.calendar().get().period();
    int series = Math.min(groups.size(), PeriodHeadlines.maxSeries(counted.periods().size()));
    JavaPairRDD<Long, TopHeadlines.Offer> offers =
        hits.filter(it -> it.heading().published() != null)
            .flatMapToPair(
                it -> {
                  LocalDate start = period.startOf(requireNonNull(it.heading().published()));
                  return it.relatedGroups()
                      .filter(group -> group < series)
                      .mapToObj(
                          group -> new Tuple2<>(PeriodHeadlines.key(start, group), it.offer(group)))
                      .iterator();
                });
    return counted.withHeadlines(
        HeadlineSearch.best(
            offers, PeriodHeadlines.depth(counted.periods().size(), series), context));
  }

  Map<String, TermTally> by(Facet facet) {
    Shared<Facet> shared = Shared.of(context.spark(), facet);
    return tallyBy(heading -> shared.value().valueOf(heading));
  }

  private Map<String, TermTally> tallyBy(Function<Heading, String> key) {
    int count = groups.size();
    JavaPairRDD<String, TermHits> keyed = hits.keyBy(it -> key.call(it.heading()));
    return context.step(
        "Counting the given terms",
        hits.getNumPartitions(),
        () ->
            Rdds.aggregateToMap(keyed, () -> new TermTally(count), TermTally::add, TermTally::add));
  }

  private void warnOfAbsentGroups(TermTally total) {
    for (int group = 0; group < groups.size(); group++) {
      if (total.related(group) == 0) {
        context.warn(
            "No article relates to “%s”. Check the spelling in --terms, or end a word with * to take any ending."
                .formatted(groups.get(group)));
      }
    }
  }
}
