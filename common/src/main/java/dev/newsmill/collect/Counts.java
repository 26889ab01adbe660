package dev.newsmill.collect;

import dev.newsmill.Internal;
import dev.newsmill.http.Reason;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** The counters of a collector's run. Only the driver counts, so task retries change nothing. */
public final class Counts {
  public static final String LISTED = "listed";
  public static final String ADDED = "added";
  public static final String ALREADY_STORED = "already_stored";
  public static final String REPEATED = "repeated";
  public static final String OUTSIDE_DATES = "outside_dates";
  public static final String UNREADABLE_RECORDS = "unreadable_records";
  public static final String BODIES_WANTED = "bodies_wanted";

  @Internal public static final String RETRIED = "retried";
  @Internal public static final String BODIES_ADDED = "bodies_added";
  @Internal public static final String KNOWN_FAILURES = "known_failures";
  @Internal public static final String NOT_TRIED = "not_tried";

  private final Map<String, Long> counts = new LinkedHashMap<>();

  Counts() {
    Stream.of(LISTED, ADDED, ALREADY_STORED).forEach(name -> counts.put(name, 0L));
  }

  public void add(String name) {
    add(name, 1);
  }

  public void add(String name, long amount) {
    if (amount != 0) {
      counts.merge(name, amount, Long::sum);
    }
  }

  public long get(String name) {
    return counts.getOrDefault(name, 0L);
  }

  @Internal
  public static String of(Reason reason) {
    return (reason.isLeftOut() ? "left_out_" : "failed_") + reason.label();
  }

  Map<String, Long> all() {
    return counts;
  }
}
