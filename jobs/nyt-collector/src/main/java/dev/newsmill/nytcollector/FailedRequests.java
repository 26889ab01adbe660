package dev.newsmill.nytcollector;

import dev.newsmill.report.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The result pages and months that a run could not read and went on without. */
final class FailedRequests {
  private static final int MAX_NAMED = 10;

  private final Map<String, List<String>> byCause = new LinkedHashMap<>();

  void add(String what, String cause) {
    List<String> named = byCause.computeIfAbsent(cause, unused -> new ArrayList<>());
    if (!named.contains(what)) {
      named.add(what);
    }
  }

  boolean isEmpty() {
    return byCause.isEmpty();
  }

  String describe() {
    return byCause.entrySet().stream()
        .map(gap -> "%s Missing: %s.".formatted(gap.getKey(), abbreviate(gap.getValue())))
        .collect(
            Collectors.joining(
                " ",
                "",
                " What was found is stored, and the same command asks for the rest again."));
  }

  static String abbreviate(List<String> items) {
    return items.stream().limit(MAX_NAMED).collect(Collectors.joining("; "))
        + (items.size() > MAX_NAMED
            ? "; and " + Numbers.count(items.size() - MAX_NAMED) + " more"
            : "");
  }
}
