package dev.newsmill.fbicrawler;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The releases that share one time, as all of a day's do. The API may order them differently for
 * each page, and so repeat some in place of others. The places that they fill say how many they
 * are.
 */
final class DojDay {
  private final Instant time;
  private final int firstFromEnd;
  private final Set<String> keys = new HashSet<>();
  private int lastFromEnd;

  /** Places in the API's order, from 0; {@code last} is included. */
  record Span(int first, int last) {
    Span widened(int places) {
      return new Span(Math.max(0, first - places), last + places);
    }

    List<Integer> pages(int size) {
      return IntStream.rangeClosed(first / size, last / size).boxed().toList();
    }

    /** Those that cut it into the fewest pages: within one page, the order does not matter. */
    List<Integer> bestPageSizes(int largest, int count) {
      return IntStream.rangeClosed((largest + 1) / 2, largest)
          .boxed()
          .sorted(
              Comparator.comparing((Integer size) -> pages(size).size())
                  .thenComparing(Comparator.reverseOrder()))
          .limit(count)
          .toList();
    }
  }

  DojDay(Instant time, int firstFromEnd) {
    this.time = time;
    this.firstFromEnd = firstFromEnd;
    lastFromEnd = firstFromEnd;
  }

  Instant time() {
    return time;
  }

  void extendTo(DojPage.Row row) {
    keys.add(row.key());
    lastFromEnd = Math.min(lastFromEnd, row.fromEnd());
  }

  int missingCount() {
    return Math.max(0, firstFromEnd - lastFromEnd + 1 - keys.size());
  }

  /** Where it lies while the API has {@code count} releases. */
  Span span(int count) {
    return new Span(Math.max(0, count - firstFromEnd), Math.max(0, count - lastFromEnd));
  }

  /** Takes those records of any page that are this day's and were lacking. */
  List<DojRecord> fillFrom(DojPage page) {
    List<DojRecord> found = new ArrayList<>();
    for (DojPage.Row row : page.rows()) {
      if (row.record().published().filter(time::equals).isPresent() && keys.add(row.key())) {
        found.add(row.record());
      }
    }
    return found;
  }
}
