package dev.newsmill.similarity.results;

import dev.newsmill.articles.Heading;
import dev.newsmill.similarity.copies.Clusters;
import dev.newsmill.similarity.library.Headings;
import dev.newsmill.similarity.library.Library;
import dev.newsmill.table.ColumnType;
import dev.newsmill.table.Table;
import java.io.Serializable;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A cluster of near-duplicates, with its original first and the rest by date. */
public record Story(List<Copy> copies) {
  public static final Table TABLE =
      Table.named("duplicates")
          .with(ColumnType.INTEGER, "cluster")
          .with(ColumnType.TEXT, "id", "title")
          .with(ColumnType.TIMESTAMP, "published")
          .with(ColumnType.BOOLEAN, "original")
          .with(ColumnType.TEXT, "url", "matched_id")
          .with(ColumnType.DECIMAL, "jaccard");

  private static final int COPIES_SHOWN = 3;
  private static final Comparator<Copy> ORDER =
      Comparator.comparingInt(Copy::cluster)
          .thenComparing(
              copy -> Objects.requireNonNullElse(copy.heading().published(), Instant.MAX))
          .thenComparingInt(Copy::number);

  /** An article in a cluster, and the copy that it was verified against. */
  public record Copy(int cluster, int number, Heading heading, int partner, float overlap)
      implements Serializable {}

  /** What the report says of a story. */
  public record Outline(int cluster, int size, Heading original, List<Heading> firstCopies)
      implements Serializable {}

  /** The copies in one block. */
  public static List<Copy> copies(Library library, int block, Clusters clusters) {
    int first = library.layout().first(block);
    Headings headings = library.headings(block);
    return IntStream.range(first, library.layout().first(block + 1))
        .filter(number -> clusters.of(number) != 0)
        .mapToObj(
            number ->
                new Copy(
                    clusters.of(number),
                    number,
                    headings.get(number - first),
                    clusters.partner(number),
                    clusters.overlap(number)))
        .toList();
  }

  /** Takes all copies of some clusters. */
  public static Stream<Story> of(Stream<Copy> copies) {
    return copies
        .sorted(ORDER)
        .collect(Collectors.groupingBy(Copy::cluster, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(Story::new);
  }

  public Stream<Object[]> rows() {
    Map<Integer, String> ids =
        copies.stream().collect(Collectors.toMap(Copy::number, copy -> copy.heading().id()));
    return copies.stream()
        .map(
            copy ->
                new @Nullable Object[] {
                  copy.cluster(),
                  copy.heading().id(),
                  copy.heading().title(),
                  copy.heading().published(),
                  copy.number() == copies.get(0).number(),
                  copy.heading().url(),
                  ids.get(copy.partner()),
                  Math.round(copy.overlap() * 1e6) / 1e6
                });
  }

  public Outline outline() {
    return new Outline(
        copies.get(0).cluster(),
        copies.size(),
        copies.get(0).heading(),
        copies.stream().skip(1).limit(COPIES_SHOWN).map(Copy::heading).toList());
  }
}
