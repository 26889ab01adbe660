package dev.newsmill.ldatrends.results;

import static dev.newsmill.report.Numbers.percent;

import dev.newsmill.articles.Heading;
import dev.newsmill.job.TextTable;
import dev.newsmill.ldatrends.facets.Facet;
import dev.newsmill.ldatrends.facets.FacetFindings;
import dev.newsmill.ldatrends.terms.TermFindings;
import dev.newsmill.ldatrends.terms.TermTally;
import dev.newsmill.ldatrends.topics.Candidate;
import dev.newsmill.ldatrends.topics.Topic;
import dev.newsmill.ldatrends.trends.Calendar;
import dev.newsmill.ldatrends.trends.Timeline;
import dev.newsmill.report.Numbers;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** The summary that the command prints to the terminal. */
public final class Printout {
  private static final int MAX_ROWS = 15;
  private static final int TERMS_PER_EVENT = 5;
  private static final int MAX_WORDS = 7;

  private Printout() {}

  public static List<String> lines(Findings findings) {
    List<String> lines = new ArrayList<>();
    lines.add(findings.headline());
    lines.add(findings.method());
    Answers answers = findings.answers();
    answers.choice().curve().ifPresent(curve -> lines.add(new ChoiceSection(curve).reason()));
    findings.topics().forEach(topic -> addTopic(topic, lines));
    addTime(findings, lines);
    answers.terms().ifPresent(terms -> addTerms(terms, lines));
    answers.facets().ifPresent(by -> addFacet(by, lines));
    return lines;
  }

  private static void addTime(Findings findings, List<String> lines) {
    lines.add("");
    if (findings.timeline().isEmpty()) {
      lines.add("No article has a date, so there is no timeline.");
      return;
    }
    Timeline timeline = findings.timeline().get();
    if (timeline.periods().size() == 1) {
      lines.add(
          "All articles are of one %s, so nothing rises or bursts."
              .formatted(timeline.calendar().unit()));
      return;
    }
    List<Movement> movers = Movement.ofTopics(findings.topics(), timeline);
    if (movers.isEmpty()) {
      lines.add("No topic has clearly risen or fallen since " + timeline.recentFrom() + ".");
    } else {
      addMovements("Topic", movers, lines);
    }
    lines.add(Movement.ofAllArticles(Movement.WITH_TOPICS, timeline));
    addEvents(findings.answers(), timeline.calendar(), lines);
    BurstSection.ofCopies(findings.answers()).ifPresent(lines::add);
  }

  private static void addTopic(Topic topic, List<String> lines) {
    lines.add("");
    lines.add("Topic %s, %s: %s".formatted(topic.number(), percent(topic.share()), topic.label()));
    if (topic.words().isEmpty()) {
      return;
    }
    lines.add(
        topic.words().stream()
            .map(word -> String.format(Locale.ROOT, "%s %.4f", word.text(), word.weight()))
            .collect(Collectors.joining(", ", "  ", "")));
    for (Candidate article : topic.articles()) {
      Heading heading = article.document().heading();
      String details = heading.dayAndSection();
      lines.add(
          String.format(
              Locale.ROOT,
              "  %6s  %s%s",
              percent(article.weight()),
              heading.name(),
              details.isEmpty() ? "" : " (" + details + ")"));
      if (heading.url() != null && heading.title() != null) {
        lines.add(" ".repeat(10) + heading.url());
      }
    }
  }

  private static void addMovements(String what, List<Movement> movements, List<String> lines) {
    Timeline timeline = movements.get(0).timeline();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Trend", "Share", "Articles a " + timeline.calendar().unit(), what));
    for (Movement it : movements) {
      rows.add(List.of(it.direction(), it.shares(), it.articles(), it.name()));
      it.caveat().ifPresent(words -> rows.add(List.of("", "", "", "  " + words)));
    }
    lines.addAll(TextTable.lines(rows));
  }

  private static void addEvents(Answers answers, Calendar calendar, List<String> lines) {
    lines.add("");
    if (answers.events().isEmpty()) {
      lines.add("No term bursts in any " + calendar.unit() + ".");
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Peak " + calendar.unit(), "Strongest bursts"));
    answers.strongestEvents().stream()
        .limit(MAX_ROWS)
        .sorted(Comparator.comparing(event -> event.strongest().peak()))
        .forEach(
            event -> {
              rows.add(List.of(event.strongest().peak().toString(), event.terms(TERMS_PER_EVENT)));
              event
                  .headline()
                  .filter(it -> it.title() != null)
                  .ifPresent(it -> rows.add(List.of("", "  " + Headlines.link(it).title())));
              if (event.isOnlyByShare()) {
                rows.add(List.of("", "  " + BurstSection.ONLY_BY_SHARE));
              }
            });
    lines.addAll(TextTable.lines(rows));
  }

  private static void addTerms(TermFindings terms, List<String> lines) {
    TermTally total = terms.total();
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Terms", "Articles", "Share", "Occurrences", "Most in"));
    for (int group = 0; group < terms.groups().size(); group++) {
      rows.add(
          List.of(
              terms.groups().get(group),
              Numbers.count(total.related(group)),
              percent(total.share(group)),
              Numbers.count(total.occurrences(group)),
              terms.peak(group).map(LocalDate::toString).orElse("")));
    }
    lines.add("");
    lines.addAll(TextTable.lines(rows));
    List<Movement> movements = Movement.ofTerms(terms);
    if (!movements.isEmpty()) {
      lines.add("");
      addMovements("Terms", movements, lines);
      lines.add(Movement.ofAllArticles("All articles", movements.get(0).timeline()));
    }
  }

  private static void addFacet(FacetFindings by, List<String> lines) {
    Facet facet = by.facet();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of(StringUtils.capitalize(facet.field().label()), "Articles", "Distinctive words"));
    facet.articles().entrySet().stream()
        .limit(MAX_ROWS)
        .forEach(
            it ->
                rows.add(
                    List.of(
                        it.getKey(),
                        Numbers.count(it.getValue()),
                        new FacetSection(by).words(it.getKey(), MAX_WORDS))));
    lines.add("");
    lines.addAll(TextTable.lines(rows));
    if (facet.articles().size() > MAX_ROWS) {
      lines.add(
          "And %s more in words_by.csv."
              .formatted(Numbers.count(facet.articles().size() - (long) MAX_ROWS)));
    }
  }
}
