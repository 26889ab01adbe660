package dev.newsmill.nytcollector;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The months of the Archive in which a --desk matched nothing, and the desks that they had. */
final class UnmatchedDesks {
  private record Misses(List<String> months, Map<String, Long> seen) {}

  private final List<String> names;
  private final Map<String, Misses> byName = new LinkedHashMap<>();

  UnmatchedDesks(List<String> names) {
    this.names = names;
  }

  void add(YearMonth month, Map<String, Long> seen) {
    for (String name : names) {
      if (!seen.isEmpty()
          && seen.keySet().stream().noneMatch(desk -> DeskFilter.matches(name, desk))) {
        Misses misses =
            byName.computeIfAbsent(name, unused -> new Misses(new ArrayList<>(), new TreeMap<>()));
        misses.months().add(month.toString());
        seen.forEach((desk, count) -> misses.seen().merge(desk, count, Long::sum));
      }
    }
  }

  List<String> warnings() {
    return byName.entrySet().stream()
        .map(
            name ->
                "--desk %s keeps nothing of %s. The desks there are: %s."
                    .formatted(
                        name.getKey(),
                        FailedRequests.abbreviate(name.getValue().months()),
                        DeskFilter.describe(name.getValue().seen())))
        .toList();
  }
}
