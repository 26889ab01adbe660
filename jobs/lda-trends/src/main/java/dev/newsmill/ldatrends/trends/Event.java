package dev.newsmill.ldatrends.trends;

import dev.newsmill.Internal;
import dev.newsmill.articles.Heading;
import dev.newsmill.settings.Period;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Terms that burst in the same articles.
 *
 * @param members the strongest first
 */
@Internal
public record Event(List<Member> members) {
  /** Of a burst's articles with those of an event's bursts, on average. */
  private static final double MIN_OVERLAP = 0.35;

  /** A term with under this many times its usual articles stands out by its share alone. */
  private static final double MIN_COUNT_FACTOR = 1.5;

  /** A burst and its articles. */
  public record Member(Bursts.OfTerm found, BurstArticles articles) {
    /** For a burst of which nothing more is known. */
    public Member(Burst burst, BurstArticles articles) {
      this(new Bursts.OfTerm(-1, burst, burst.articles(), 0), articles);
    }

    public Burst burst() {
      return found.burst();
    }

    /** The burst itself counts the copies of a story once. */
    public long articlesWithCopies() {
      return Math.max(burst().articles(), articles.withCopies());
    }
  }

  /**
   * Each burst, from the strongest down, joins the event that it overlaps most, or starts one.
   *
   * @return by their start, and then the strongest first
   */
  public static List<Event> group(List<Member> bursts, Period period) {
    List<List<Member>> events = new ArrayList<>();
    Map<LocalDate, Set<Integer>> eventsByPeriod = new HashMap<>();
    for (Member member :
        bursts.stream().sorted(Comparator.comparingDouble(it -> -it.burst().score())).toList()) {
      Burst burst = member.burst();
      List<Set<Integer>> meanwhile =
          Stream.iterate(burst.from(), at -> at.isBefore(burst.until()), period::next)
              .map(at -> eventsByPeriod.computeIfAbsent(at, key -> new TreeSet<>()))
              .toList();
      int closest = events.size();
      double most = MIN_OVERLAP;
      for (int event : meanwhile.stream().flatMap(Set::stream).distinct().toList()) {
        double overlap = meanOverlap(member, events.get(event));
        if (overlap > most) {
          most = overlap;
          closest = event;
        }
      }
      if (closest == events.size()) {
        events.add(new ArrayList<>());
      }
      events.get(closest).add(member);
      for (Set<Integer> ofPeriod : meanwhile) {
        ofPeriod.add(closest);
      }
    }
    return events.stream().map(Event::new).sorted(Comparator.comparing(Event::from)).toList();
  }

  public Burst strongest() {
    return members.get(0).burst();
  }

  /**
   * Whether its terms were hardly in more articles than usual, and there was only less other news.
   */
  public boolean isOnlyByShare() {
    return members.stream()
        .allMatch(it -> it.found().articles() < MIN_COUNT_FACTOR * it.found().usualArticles());
  }

  /** The sum of its bursts' scores. */
  public double score() {
    return members.stream().mapToDouble(it -> it.burst().score()).sum();
  }

  public LocalDate from() {
    return Collections.min(members.stream().map(it -> it.burst().from()).toList());
  }

  /** The first day after it. */
  public LocalDate until() {
    return Collections.max(members.stream().map(it -> it.burst().until()).toList());
  }

  /** As in "alaska, summit", the strongest first. */
  public String terms(int limit) {
    return String.join(", ", members.stream().limit(limit).map(it -> it.burst().term()).toList());
  }

  /** The article that ranks highest for most of its terms. */
  public Optional<Heading> headline() {
    Map<Heading, Double> votes = new LinkedHashMap<>();
    for (Member member : members) {
      int rank = 0;
      for (Heading heading : member.articles().headlines()) {
        votes.merge(heading, member.burst().score() / (1 + ++rank), Double::sum);
      }
    }
    return votes.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  private static double meanOverlap(Member burst, List<Member> event) {
    return event.stream().mapToDouble(it -> it.articles().overlap(burst.articles())).sum()
        / event.size();
  }
}
