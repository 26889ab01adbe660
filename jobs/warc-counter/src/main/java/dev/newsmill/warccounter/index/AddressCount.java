package dev.newsmill.warccounter.index;

import dev.newsmill.Internal;
import dev.newsmill.report.Numbers;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What became of a row of the index or of a table. Each row is under exactly one of these. */
@Internal
public enum AddressCount {
  READ,
  OTHER_SITES,
  NOT_STATUS_200,
  ROBOTS_TXT,
  NOT_HTML,
  OUTSIDE_DATES,
  UNREADABLE,
  REPEATED,
  UNSAMPLED,
  UNFETCHED,
  NO_RECORD;

  public void addTo(Map<AddressCount, Long> counts, long more) {
    counts.merge(this, more, Long::sum);
  }

  public long sumIn(Collection<Map<AddressCount, Long>> parts) {
    return parts.stream().mapToLong(part -> part.getOrDefault(this, 0L)).sum();
  }

  /** As in "3 not status 200, 1 outside dates". */
  public static String describe(Collection<Map<AddressCount, Long>> parts) {
    return Stream.of(values())
        .filter(count -> count.sumIn(parts) > 0)
        .map(count -> Numbers.count(count.sumIn(parts)) + " " + count.label().replace('_', ' '))
        .collect(Collectors.joining(", "));
  }

  /** The counts of summary.json. */
  public static Map<String, Long> summary(Collection<Map<AddressCount, Long>> parts) {
    Map<String, Long> counts = new LinkedHashMap<>();
    for (AddressCount count : values()) {
      counts.merge("addresses", count.sumIn(parts), Long::sum);
      counts.put("addresses_" + count.label(), count.sumIn(parts));
    }
    return counts;
  }

  private String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
