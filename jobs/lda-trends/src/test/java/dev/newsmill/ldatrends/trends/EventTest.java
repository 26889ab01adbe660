package dev.newsmill.ldatrends.trends;

import static org.assertj.core.api.Assertions.assertThat;

import dev.newsmill.articles.Heading;
import dev.newsmill.settings.Period;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EventTest {
  private static final LocalDate DAY = LocalDate.of(2026, 3, 2);

  private static Event.Member burst(
      String term, double score, int day, int firstArticle, int articles) {
    BurstArticles[] halves = {new BurstArticles(), new BurstArticles()};
    for (int i = firstArticle; i < firstArticle + articles; i++) {
      halves[i % 2].add(
          new TopHeadlines.Offer(new Heading("a" + i, "Title " + i, null, null, null), -i, false));
    }
    LocalDate from = DAY.plusDays(day);
    return new Event.Member(
        new Burst(term, from, from.plusDays(1), from, articles, 9999, score),
        halves[0].add(halves[1]));
  }

  @Test
  void aTermWithItsUsualCountInAThinPeriodBurstsOnlyByShare() {
    Burst burst = burst("harbour", 30, 0, 0, 8).burst();
    for (double usual : new double[] {7.5, 2}) {
      Event event =
          new Event(
              List.of(
                  new Event.Member(new Bursts.OfTerm(0, burst, 8, usual), new BurstArticles())));
      assertThat(event.isOnlyByShare()).isEqualTo(usual > 7);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 200})
  void groupsTheBurstsOfTheSameArticles(int scale) {
    List<Event> events =
        Event.group(
            List.of(
                burst("tu", 20, 1, 0, 6 * scale),
                burst("vote", 40, 1, 9 * scale, 10 * scale),
                burst("bombers", 50, 1, 0, 10 * scale),
                burst("frost", 10, 0, 50 * scale, 5 * scale)),
            Period.DAY);

    assertThat(events).map(it -> it.terms(5)).containsExactly("frost", "bombers, tu", "vote");
    assertThat(events.get(1).headline()).map(Heading::title).contains("Title 0");
  }
}
