package dev.newsmill.corpus.scan;

import static java.util.Objects.requireNonNull;

import dev.newsmill.UserError;
import dev.newsmill.corpus.dates.DayOrder;
import dev.newsmill.corpus.dates.Reading;
import dev.newsmill.settings.DateRange;
import java.io.Serializable;
import java.util.EnumMap;
import org.jspecify.annotations.Nullable;

/**
 * What the dates of one file, such as 14/03/2021 and 03/04/2021, say about its {@link DayOrder}.
 */
final class DayOrderEvidence implements Serializable {
  private static final long serialVersionUID = 1L;

  private final EnumMap<DayOrder, RowExample> proofs = new EnumMap<>(DayOrder.class);
  private final EnumMap<DayOrder, DateSpan> spans = new EnumMap<>(DayOrder.class);
  private @Nullable RowExample ambiguous;

  void add(Reading reading, RowExample example, DateRange selection) {
    for (DayOrder order : DayOrder.values()) {
      span(order).add(requireNonNull(PendingArticle.dateIn(reading, order)), selection);
      if (reading.certain() != null && reading.in(order) != null) {
        proofs.putIfAbsent(order, example);
      }
    }
    if (ambiguous == null && reading.certain() == null) {
      ambiguous = example;
    }
  }

  /** Takes in the evidence of a later piece of the file. */
  void add(DayOrderEvidence later, SplitOffset offset) {
    later.proofs.forEach((order, proof) -> proofs.putIfAbsent(order, proof.after(offset)));
    later.spans.forEach((order, span) -> span(order).add(span));
    if (ambiguous == null && later.ambiguous != null) {
      ambiguous = later.ambiguous.after(offset);
    }
  }

  /** Whether no date so far shows the order. */
  boolean isUndecided() {
    return proofs.isEmpty();
  }

  DayOrder decide() {
    if (ambiguous == null || proofs.size() == 1) {
      return proofs.keySet().iterator().next();
    }
    String doubt =
        proofs.isEmpty()
            ? "No date in that file has a day above 12"
            : "The day is first in %s, but the month in %s"
                .formatted(proofs.get(DayOrder.DAY_FIRST), proofs.get(DayOrder.MONTH_FIRST));
    throw new UserError(
        "Cannot tell day from month in %s. %s. Add --date-format dmy if the day comes first, or --date-format mdy."
            .formatted(ambiguous, doubt));
  }

  DateSpan span(DayOrder order) {
    return spans.computeIfAbsent(order, key -> new DateSpan());
  }
}
