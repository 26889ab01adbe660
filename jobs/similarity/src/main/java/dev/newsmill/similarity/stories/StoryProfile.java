package dev.newsmill.similarity.stories;

import dev.newsmill.Internal;
import dev.newsmill.articles.Heading;
import dev.newsmill.similarity.library.Vectors;
import dev.newsmill.similarity.neighbors.Probe;
import dev.newsmill.similarity.store.Strings;
import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is told of a story.
 *
 * @param title the headline of the article that is most like the others
 * @param first and {@code last} are null if no article has a date
 * @param sources its outlets, in the order in which they had it
 * @param openers the first article of each of the first outlets, and other headlines if there is
 *     room
 */
@Internal
public record StoryProfile(
    String id,
    String title,
    @Nullable Instant first,
    @Nullable Instant last,
    int articles,
    List<String> sources,
    List<String> words,
    List<StoryMembers.Member> openers)
    implements Serializable {
  private static final int WORDS = 8;
  private static final int MAX_OPENERS = 6;

  private static final Comparator<Entry> BY_TIME =
      Comparator.<Entry, Instant>comparing(
              it -> Objects.requireNonNullElse(it.member().heading().published(), Instant.MAX))
          .thenComparingInt(it -> it.member().number());

  private record Entry(StoryMembers.Member member, Vectors vectors, int row) {}

  /** Takes all members of some stories, and gives those stories in their order. */
  public static Iterator<StoryProfile> of(
      Iterator<StoryMembers> arrived, Assignment stories, Strings terms) {
    Map<Integer, List<Entry>> byStory = new TreeMap<>();
    arrived.forEachRemaining(
        some -> {
          for (int row = 0; row < some.members.size(); row++) {
            StoryMembers.Member member = some.members.get(row);
            byStory
                .computeIfAbsent(member.story(), any -> new ArrayList<>())
                .add(new Entry(member, some.vectors, row));
          }
        });
    VectorSum sum = new VectorSum(terms.size());
    Probe probe = new Probe(terms.size());
    return byStory.entrySet().stream()
        .map(story -> of(stories.id(story.getKey()), story.getValue(), sum, probe, terms))
        .iterator();
  }

  private static StoryProfile of(
      String id, List<Entry> entries, VectorSum sum, Probe probe, Strings terms) {
    entries.sort(BY_TIME);
    entries.forEach(entry -> sum.add(entry.vectors(), entry.row(), 1));
    Vectors.Builder builder = new Vectors.Builder(0);
    sum.moveTo(builder);
    Vectors centroid = builder.build();
    List<Heading> headings = entries.stream().map(it -> it.member().heading()).toList();
    return new StoryProfile(
        id,
        mostTypical(entries, probe.hold(centroid, 0)).headline(),
        headings.get(0).published(),
        headings.stream()
            .map(Heading::published)
            .filter(Objects::nonNull)
            .max(Comparator.naturalOrder())
            .orElse(null),
        entries.size(),
        headings.stream().flatMap(it -> it.outlet().stream()).distinct().toList(),
        words(centroid, terms),
        openers(entries));
  }

  /** One with a title if there is any, and the earliest of equals. */
  private static StoryMembers.Member mostTypical(List<Entry> entries, Probe centroid) {
    return Collections.max(
            entries,
            Comparator.<Entry, Boolean>comparing(it -> it.member().heading().title() != null)
                .thenComparingDouble(it -> centroid.times(it.vectors(), it.row())))
        .member();
  }

  private static List<String> words(Vectors centroid, Strings terms) {
    Heaviest heaviest = new Heaviest(2 * WORDS).termsOf(centroid, 0);
    return IntStream.range(0, heaviest.size())
        .mapToObj(rank -> terms.get(heaviest.item(rank)))
        .filter(word -> word.codePoints().anyMatch(Character::isLetter))
        .limit(WORDS)
        .toList();
  }

  private static List<StoryMembers.Member> openers(List<Entry> entries) {
    List<StoryMembers.Member> members = entries.stream().map(Entry::member).toList();
    Set<Optional<String>> outlets = new HashSet<>();
    Set<String> headlines = new HashSet<>();
    List<StoryMembers.Member> firsts =
        members.stream()
            .filter(it -> outlets.add(it.heading().outlet()))
            .limit(MAX_OPENERS)
            .toList();
    firsts.forEach(it -> headlines.add(it.headline()));
    return Stream.concat(
            firsts.stream(), members.stream().filter(it -> headlines.add(it.headline())))
        .limit(MAX_OPENERS)
        .toList();
  }
}
