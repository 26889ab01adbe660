package dev.newsmill.ldatrends.results;

import dev.newsmill.Json;
import dev.newsmill.ldatrends.trends.Burst;
import dev.newsmill.ldatrends.trends.Calendar;
import dev.newsmill.ldatrends.trends.Event;
import dev.newsmill.report.Block;
import dev.newsmill.report.EventList;
import dev.newsmill.report.Numbers;
import dev.newsmill.report.Report;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The report's section on bursts, grouped into events. */
record BurstSection(Answers answers, Calendar calendar, Headlines headlines) {
  private static final int MAX_SHOWN = 24;
  private static final int TERMS_PER_SPAN = 3;
  private static final long MAX_BYTES = 1_300_000;

  static final String ONLY_BY_SHARE = "Mainly the share rose: there was less other news.";

  static Optional<String> ofCopies(Answers answers) {
    return Optional.of(answers.copies())
        .filter(copies -> copies > 0)
        .map(
            copies ->
                "The bursts leave out %s that mostly %s an earlier one."
                    .formatted(Numbers.count(copies, "article"), copies == 1 ? "copies" : "copy"));
  }

  Report.Section section() {
    String copies = ofCopies(answers).map(it -> " " + it).orElse("");
    if (answers.events().isEmpty()) {
      return new Report.Section(
          "Bursts", "No term bursts in any " + calendar.unit() + "." + copies);
    }
    Map<Event, EventList.Item> items = new LinkedHashMap<>();
    long bytes = 0;
    for (Event event : answers.strongestEvents()) {
      if (bytes < MAX_BYTES) {
        EventList.Item item = item(event, items.size());
        items.put(event, item);
        // The markup takes about as much again.
        bytes += 3L * Json.of(item).getBytes(StandardCharsets.UTF_8).length / 2;
      }
    }
    List<Event> shown = inTimeOrder(items.keySet().stream().limit(MAX_SHOWN));
    List<Event> folded = inTimeOrder(items.keySet().stream().skip(MAX_SHOWN));
    String note =
        "Terms that for a while stood in at least twice their usual share of the articles."
            + " Those that burst in the same articles are one event. Click a term for its headlines."
            + copies;
    if (items.size() < answers.events().size()) {
      note +=
          " This page has the strongest %s; burst_articles.csv has all."
              .formatted(Numbers.count(items.size(), "event"));
    }
    return new Report.Section(
        "Bursts",
        note,
        new EventList(
            Block.Chart.spans(
                folded.isEmpty()
                    ? "The events, and how long they lasted"
                    : "The strongest events, and how long they lasted",
                shown.stream().map(BurstSection::span).toList()),
            shown.stream().map(items::get).toList(),
            folded.isEmpty() ? "" : "Show " + Numbers.count(folded.size(), "weaker event"),
            folded.stream().map(items::get).toList()));
  }

  private EventList.Item item(Event event, int number) {
    List<EventList.Term> terms = new ArrayList<>();
    for (Event.Member member : event.members()) {
      Burst burst = member.burst();
      String key = "b" + number + "/" + terms.size();
      long copies = member.articlesWithCopies() - burst.articles();
      headlines.add(key, member.articles().headlines());
      terms.add(
          new EventList.Term(
              key,
              burst.term(),
              Numbers.count(burst.articles()),
              "In %s of %s (%s), %s%s. That is %s a %s, against %s otherwise."
                  .formatted(
                      Numbers.count(burst.articles()),
                      Numbers.count(burst.allArticles(), "article"),
                      Numbers.percent(burst.articles(), burst.allArticles()),
                      dates(burst.from(), burst.until()),
                      copies == 0
                          ? ""
                          : ", and in "
                              + Numbers.count(copies)
                              + (copies == 1 ? " copy" : " copies"),
                      Movement.mean(member.found().articles()),
                      calendar.unit(),
                      Movement.mean(member.found().usualArticles()))));
    }
    return new EventList.Item(
        dates(event.from(), event.until()),
        event.isOnlyByShare() ? ONLY_BY_SHARE : "",
        event
            .headline()
            .filter(it -> it.title() != null)
            .map(Headlines::link)
            .orElseGet(() -> new Block.Link(event.terms(TERMS_PER_SPAN), "", "")),
        terms);
  }

  private static List<Event> inTimeOrder(Stream<Event> events) {
    return events.sorted(Comparator.comparing(Event::from)).toList();
  }

  private static Block.Span span(Event event) {
    return new Block.Span(
        event.terms(TERMS_PER_SPAN),
        event.from().toString(),
        event.until().toString(),
        dates(event.from(), event.until())
            + event.headline().map(it -> "\n" + Headlines.link(it).title()).orElse(""));
  }

  private static String dates(LocalDate from, LocalDate until) {
    LocalDate last = until.minusDays(1);
    return from.equals(last) ? from.toString() : from + " to " + last;
  }
}
