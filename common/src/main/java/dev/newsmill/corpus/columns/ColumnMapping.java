package dev.newsmill.corpus.columns;

import dev.newsmill.Internal;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of one file hold which fields.
 *
 * @param guessed the columns that were taken for their contents alone
 * @param dateParts the columns of year, month and day, if the date has no single one
 * @param timeParts the column of the time of day, or those of hour and minute, if apart from the
 *     date
 * @param dateLookalikes if the file seems to have no date, the columns that might be taken for it
 */
@Internal
public record ColumnMapping(
    Columns columns,
    Map<Field, String> guessed,
    List<String> dateParts,
    List<String> timeParts,
    List<String> dateLookalikes)
    implements Serializable {
  private static final Pattern MIDNIGHT = Pattern.compile("[T ]00:00(?::00(?:\\.0+)?)?Z?$");

  public static ColumnMapping byName(Columns columns) {
    return new ColumnMapping(columns, Map.of(), List.of(), List.of(), List.of());
  }

  /** The date of a row, put together from its columns. */
  public @Nullable String published(Row row, Fields fields) {
    String date = dateParts.isEmpty() ? fields.get(Field.PUBLISHED) : joinedDate(row, dateParts);
    List<String> time = parts(row, timeParts);
    if (date == null || time.isEmpty()) {
      return date;
    }
    String day = MIDNIGHT.matcher(date).replaceFirst("");
    if (day.contains(":") || ValueKind.of(day) != ValueKind.DATE) {
      return date;
    }
    return day
        + " "
        + time.get(0)
        + (time.size() > 1 ? ":" + StringUtils.leftPad(time.get(1), 2, '0') : "");
  }

  /** Those of the names that are read, by field. */
  public Map<Field, List<String>> byField(Collection<String> names) {
    Map<Field, List<String>> used = columns.byField(names);
    if (!dateParts.isEmpty() || !timeParts.isEmpty()) {
      List<String> day =
          dateParts.isEmpty() ? used.getOrDefault(Field.PUBLISHED, List.of()) : dateParts;
      used.put(
          Field.PUBLISHED, Stream.concat(day.stream(), timeParts.stream()).distinct().toList());
    }
    return used;
  }

  /** What the user should check, each as a clause and a cure. */
  public List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    if (!guessed.isEmpty()) {
      doubts.add(
          "the names of the columns do not tell, so these were chosen by their contents: %s. Overrule that with --column FIELD=NAME, or a column's position as in --column %s=2, or --column %s= for none."
              .formatted(
                  guessed.entrySet().stream()
                      .map(guess -> guess.getKey().label() + " from " + guess.getValue())
                      .collect(Collectors.joining(", ")),
                  guessed.keySet().iterator().next().label(),
                  guessed.keySet().iterator().next().label()));
    }
    if (!dateLookalikes.isEmpty()) {
      doubts.add(
          "no article has a date, but %s %s like one. To use it, add --column published=%s."
              .formatted(
                  String.join(", ", dateLookalikes),
                  dateLookalikes.size() == 1 ? "looks" : "each look",
                  dateLookalikes.get(0)));
    }
    return doubts;
  }

  static @Nullable String joinedDate(Row row, List<String> yearMonthDay) {
    List<String> parts = parts(row, yearMonthDay);
    if (parts.isEmpty()) {
      return null;
    }
    return StringUtils.isNumeric(parts.get(1))
        ? String.join("-", parts)
        : parts.get(2) + " " + parts.get(1) + " " + parts.get(0);
  }

  /** Empty unless the row has them all. pandas writes 3.0 in a column with a gap. */
  private static List<String> parts(Row row, List<String> names) {
    List<String> parts =
        names.stream().map(name -> row.first(name).replaceFirst("\\.0$", "")).toList();
    return parts.stream().anyMatch(Columns::isMissing) ? List.of() : parts;
  }
}
