package dev.newsmill.ldatrends.trends;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.newsmill.settings.Period;
import dev.newsmill.text.Language;
import dev.newsmill.text.TextRules;
import dev.newsmill.vocabulary.Vocabulary;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.GTest;
import org.junit.jupiter.api.Test;

class BurstsTest {
  private static final LocalDate START = LocalDate.of(2026, 3, 1);
  private static final Vocabulary TERMS =
      new Vocabulary(
          new TextRules(Language.NONE, List.of()),
          IntStream.range(0, 1000).mapToObj(i -> new Vocabulary.Term("t" + i, "t" + i)).toList());

  private final Map<LocalDate, TermArticles> days = new TreeMap<>();

  private void add(int day, int articles, int... terms) {
    for (int i = 0; i < articles; i++) {
      days.computeIfAbsent(START.plusDays(day), key -> new TermArticles()).add(terms);
    }
  }

  private List<Burst> bursts() {
    TermArticles all = days.values().stream().reduce(new TermArticles(), TermArticles::add);
    List<Bursts.Jump> jumps = new ArrayList<>();
    days.forEach((day, terms) -> jumps.addAll(Bursts.jumps(day, terms, all)));
    return Bursts.merge(jumps, Period.DAY, new TreeSet<>(days.keySet()), all, TERMS);
  }

  @Test
  void neighboursMergeAndThePeakGoesByShare() {
    IntStream.range(0, 10).forEach(day -> add(day, 20, 0));
    add(0, 1, 0, 1);
    add(3, 60, 0);
    add(3, 40, 0, 1, 1);
    add(4, 20, 0, 1);

    assertThat(bursts()).hasSize(1);
    Burst burst = bursts().get(0);
    assertThat(burst)
        .isEqualTo(
            new Burst(
                "t1",
                START.plusDays(3),
                START.plusDays(5),
                START.plusDays(4),
                60,
                160,
                burst.score()));
    assertThat(burst.score())
        .isCloseTo(
            new GTest().gDataSetsComparison(new long[] {60, 100}, new long[] {1, 160}),
            within(1e-6));
  }

  @Test
  void aQuietDayOrALongGapPartsTwoBurstsButAnEmptyWeekendDoesNot() {
    IntStream.range(20, 40).forEach(day -> add(day, 20, 0));
    IntStream.of(0, 3, 5, 15).forEach(day -> add(day, 10, 1));
    add(4, 10, 0);
    assertThat(bursts())
        .map(Burst::from)
        .containsExactly(START, START.plusDays(5), START.plusDays(15));
  }

  @Test
  void aPeriodHasAtMostThirty() {
    add(0, 50, 0);
    add(1, 10, IntStream.range(0, 100).toArray());
    assertThat(bursts()).hasSize(30);
  }

  @Test
  void volumeAndChanceMakeHardlyAny() {
    Random random = new Random(1);
    for (int day = 0; day < 20; day++) {
      for (int article = day == 7 ? 2000 : 100; article > 0; article--) {
        add(day, 1, random.ints(50, 0, 1000).toArray());
      }
    }
    assertThat(bursts()).hasSizeLessThanOrEqualTo(3);
  }
}
