package dev.newsmill.ldatrends;

import com.carrotsearch.hppc.BitMixer;
import dev.newsmill.ldatrends.trends.MinHashes;
import dev.newsmill.settings.Period;
import dev.newsmill.spark.Rdds;
import dev.newsmill.vocabulary.Document;
import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.stream.Streams;
import org.apache.spark.api.java.JavaRDD;

/**
 * Which articles copy an earlier one of their week or the week before, as those of a wire story do.
 * With longer periods, it goes by months.
 */
final class Copies {
  /** An article in any form, and whether it is a copy. */
  record Marked<T>(T article, boolean isCopy) {}

  private record Window(LocalDate start, MinHashes articles) implements Serializable {}

  private record Rows(int partition, BitSet copies) implements Serializable {}

  private final JavaRDD<Rows> rows;

  /** It runs with the first job that needs it, and Spark keeps its shuffle for later ones. */
  Copies(JavaRDD<Document> documents, Period period) {
    Period step = period == Period.DAY || period == Period.WEEK ? Period.WEEK : Period.MONTH;
    int partitions = documents.getNumPartitions();
    JavaRDD<Window> windows =
        Rdds.shuffle(
            documents.mapPartitionsWithIndex((index, all) -> windows(index, all, step), false),
            window -> Math.floorMod(BitMixer.mix(window.start().toEpochDay()), partitions),
            partitions);
    rows = Rdds.shuffle(windows.mapPartitions(Copies::find), Rows::partition, partitions);
  }

  long count() {
    return Rdds.aggregate(
        rows, () -> 0L, (sum, some) -> sum + some.copies().cardinality(), Long::sum);
  }

  /** The articles must be those of the constructor, in the same partitions and order. */
  <T> JavaRDD<Marked<T>> mark(JavaRDD<T> articles) {
    return articles.zipPartitions(
        rows,
        (all, found) -> {
          BitSet copies = new BitSet();
          found.forEachRemaining(some -> copies.or(some.copies()));
          PrimitiveIterator.OfInt row = IntStream.iterate(0, i -> i + 1).iterator();
          return Streams.of(all).map(it -> new Marked<>(it, copies.get(row.nextInt()))).iterator();
        });
  }

  private static Iterator<Window> windows(
      int partition, Iterator<Document> documents, Period step) {
    Map<LocalDate, MinHashes> byStart = new HashMap<>();
    for (long place = (long) partition << Integer.SIZE; documents.hasNext(); place++) {
      Document document = documents.next();
      Instant time = document.heading().published();
      if (time != null && document.terms().length > 0) {
        byStart.computeIfAbsent(step.startOf(time), key -> new MinHashes()).add(place, document);
      }
    }
    return byStart.entrySet().stream()
        .flatMap(
            it ->
                Stream.of(it.getKey(), step.next(it.getKey()))
                    .map(start -> new Window(start, it.getValue())))
        .iterator();
  }

  private static Iterator<Rows> find(Iterator<Window> parts) {
    Map<LocalDate, MinHashes> windows = new HashMap<>();
    parts.forEachRemaining(
        part ->
            windows.computeIfAbsent(part.start(), key -> new MinHashes()).addAll(part.articles()));
    Map<Integer, BitSet> byPartition = new HashMap<>();
    windows.forEach(
        (start, articles) -> {
          for (long place : articles.copiesSince(start.atStartOfDay(ZoneOffset.UTC).toInstant())) {
            byPartition
                .computeIfAbsent((int) (place >> Integer.SIZE), key -> new BitSet())
                .set((int) place);
          }
        });
    return byPartition.entrySet().stream()
        .map(it -> new Rows(it.getKey(), it.getValue()))
        .iterator();
  }
}
