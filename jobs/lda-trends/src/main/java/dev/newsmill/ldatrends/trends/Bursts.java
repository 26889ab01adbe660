package dev.newsmill.ldatrends.trends;

import com.carrotsearch.hppc.cursors.IntLongCursor;
import dev.newsmill.Internal;
import dev.newsmill.settings.Period;
import dev.newsmill.vocabulary.Vocabulary;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;

/**
 * Burst detection: finds the terms whose share of the articles jumps, by a G-test of some periods
 * against the rest.
 */
public final class Bursts {
  private static final int MAX_PER_PERIOD = 30;
  private static final int MIN_ARTICLES = 3;
  private static final int LONG_WEEKEND = 4;
  private static final double MIN_FACTOR = 2;

  /** A period may join a burst from p = 0.01. */
  private static final double JOINING_SCORE = 6.63;

  /** The threshold lets through about this many bursts by chance, for each period. */
  private static final double FALSE_BURSTS = 0.05;

  /** Or about this share of all that it lets through. */
  private static final double FALSE_SHARE = 0.05;

  /** One term in one period. */
  public record Jump(int term, LocalDate period, long articles, long allArticles, double score)
      implements Serializable {
    double share() {
      return (double) articles / allArticles;
    }
  }

  /**
   * A burst with the number of its term.
   *
   * @param articles those with the term, as a mean over the burst's periods
   * @param usualArticles the same over all other periods
   */
  @Internal
  public record OfTerm(int term, Burst burst, double articles, double usualArticles) {}

  private Bursts() {}

  /** The period's strongest jumps. {@code all} has every period, this one too. */
  public static List<Jump> jumps(LocalDate period, TermArticles inPeriod, TermArticles all) {
    List<Jump> jumps = new ArrayList<>();
    for (IntLongCursor term : inPeriod.byTerm) {
      double score = score(term.key, term.value, inPeriod.articles(), all);
      if (score >= JOINING_SCORE) {
        jumps.add(new Jump(term.key, period, term.value, inPeriod.articles(), score));
      }
    }
    jumps.sort(Comparator.<Jump>comparingDouble(jump -> -jump.score()).thenComparing(Jump::term));
    return List.copyOf(jumps.subList(0, Math.min(MAX_PER_PERIOD, jumps.size())));
  }

  /**
   * Joins each term's jumps in neighbouring periods. By start, and then the strongest first.
   *
   * @param filled the periods that have articles
   */
  public static List<Burst> merge(
      List<Jump> found,
      Period period,
      NavigableSet<LocalDate> filled,
      TermArticles all,
      Vocabulary vocabulary) {
    return mergeByTerm(found, period, filled, all, vocabulary).stream().map(OfTerm::burst).toList();
  }

  /** The same, with the terms' numbers. */
  @Internal
  public static List<OfTerm> mergeByTerm(
      List<Jump> found,
      Period period,
      NavigableSet<LocalDate> filled,
      TermArticles all,
      Vocabulary vocabulary) {
    List<Jump> jumps = new ArrayList<>(found);
    jumps.sort(Comparator.comparing(Jump::term).thenComparing(Jump::period));
    List<OfTerm> bursts = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= jumps.size(); end++) {
      Jump last = jumps.get(end - 1);
      LocalDate until = period.next(last.period());
      if (end == jumps.size()
          || jumps.get(end).term() != last.term()
          || !areNeighbours(last.period(), jumps.get(end).period(), period, filled)) {
        Burst burst = burst(jumps.subList(start, end), until, all, vocabulary);
        int length = end - start;
        long elsewhere = all.byTerm.get(last.term()) - burst.articles();
        bursts.add(
            new OfTerm(
                last.term(),
                burst,
                (double) burst.articles() / length,
                (double) elsewhere / Math.max(1, filled.size() - length)));
        start = end;
      }
    }
    double minScore = minScore(bursts, all.byTerm.size(), filled.size());
    return bursts.stream()
        .filter(it -> it.burst().score() >= minScore)
        .sorted(
            Comparator.comparing(
                OfTerm::burst,
                Comparator.comparing(Burst::from).thenComparingDouble(burst -> -burst.score())))
        .toList();
  }

  // A weekday paper's Friday and Monday are neighbours too.
  private static boolean areNeighbours(
      LocalDate earlier, LocalDate later, Period period, NavigableSet<LocalDate> filled) {
    return later.equals(period.next(earlier))
        || (later.equals(filled.higher(earlier)) && !later.isAfter(earlier.plusDays(LONG_WEEKEND)));
  }

  /**
   * By Bonferroni's correction for testing every term. Among many bursts that would miss real ones,
   * so Benjamini and Hochberg's false discovery rate may lower it. Both are for one side.
   */
  private static double minScore(List<OfTerm> bursts, int terms, int periods) {
    ChiSquaredDistribution chance = new ChiSquaredDistribution(null, 1);
    double strict = chance.inverseCumulativeProbability(1 - 2 * FALSE_BURSTS / Math.max(1, terms));
    double[] scores = bursts.stream().mapToDouble(it -> it.burst().score()).sorted().toArray();
    for (int i = 0; i < scores.length && scores[i] < strict; i++) {
      double expected = (1 - chance.cumulativeProbability(scores[i])) / 2 * terms * periods;
      if (expected <= FALSE_SHARE * (scores.length - i)) {
        return scores[i];
      }
    }
    return strict;
  }

  private static Burst burst(
      List<Jump> run, LocalDate until, TermArticles all, Vocabulary vocabulary) {
    Jump first = run.get(0);
    long articles = run.stream().mapToLong(Jump::articles).sum();
    long allArticles = run.stream().mapToLong(Jump::allArticles).sum();
    return new Burst(
        vocabulary.shown(first.term()),
        first.period(),
        until,
        run.stream().max(Comparator.comparingDouble(Jump::share)).orElseThrow().period(),
        articles,
        allArticles,
        score(first.term(), articles, allArticles, all));
  }

  /** Zero unless the term's share is at least {@link #MIN_FACTOR} times that elsewhere. */
  private static double score(int term, long with, long articles, TermArticles all) {
    long withElsewhere = all.byTerm.get(term) - with;
    long elsewhere = all.articles() - articles;
    if (with < MIN_ARTICLES
        || elsewhere == 0
        || (double) with / articles < MIN_FACTOR * withElsewhere / elsewhere) {
      return 0;
    }
    return 2
        * (logLikelihood(with, articles)
            + logLikelihood(withElsewhere, elsewhere)
            - logLikelihood(with + withElsewhere, all.articles()));
  }

  private static double logLikelihood(long with, long articles) {
    return xLogX(with) + xLogX(articles - with) - xLogX(articles);
  }

  private static double xLogX(long x) {
    return x == 0 ? 0 : x * StrictMath.log((double) x);
  }
}
