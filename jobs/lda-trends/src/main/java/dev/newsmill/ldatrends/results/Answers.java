package dev.newsmill.ldatrends.results;

import dev.newsmill.Internal;
import dev.newsmill.ldatrends.facets.FacetFindings;
import dev.newsmill.ldatrends.terms.TermFindings;
import dev.newsmill.ldatrends.topics.TopicChoice;
import dev.newsmill.ldatrends.trends.Event;
import dev.newsmill.ldatrends.trends.PeriodHeadlines;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What explains a run's topics and bursts, and what its further options have asked for.
 *
 * @param copies the articles that count towards no burst
 */
@Internal
public record Answers(
    List<Event> events,
    long copies,
    PeriodHeadlines headlines,
    Optional<TermFindings> terms,
    Optional<FacetFindings> facets,
    TopicChoice choice) {
  public static final Answers NONE = of(List.of());

  public static Answers of(List<Event> events) {
    return new Answers(
        events, 0, PeriodHeadlines.NONE, Optional.empty(), Optional.empty(), TopicChoice.OF_MODEL);
  }

  /** By their start, and then the strongest first. */
  public List<Event.Member> bursts() {
    return events.stream()
        .flatMap(event -> event.members().stream())
        .sorted(
            Comparator.<Event.Member, LocalDate>comparing(it -> it.burst().from())
                .thenComparingDouble(it -> -it.burst().score()))
        .toList();
  }

  List<Event> strongestEvents() {
    return events.stream()
        .sorted(Comparator.comparing(Event::isOnlyByShare).thenComparingDouble(it -> -it.score()))
        .toList();
  }
}
