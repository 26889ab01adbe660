package dev.newsmill.corpus.columns;

import dev.newsmill.Internal;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
 * @param warnings about columns that were not taken, each as a clause followed by advice
 */
@Internal
public record ColumnMapping(
    Columns columns,
    Map<Field, String> guessed,
    List<String> dateParts,
    List<String> timeParts,
    List<String> warnings)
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
    String day =
        MIDNIGHT
            .matcher(date)
            .replaceFirst("")
            .replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3");
    if (day.contains(":") || ValueKind.of(day) != ValueKind.DATE) {
      return date;
    }
    String minute = time.size() > 1 ? StringUtils.leftPad(time.get(1), 2, '0') : "00";
    return day + " " + time.get(0) + (time.get(0).matches("\\d\\d?") ? ":" + minute : "");
  }

  /** Whether {@link #published} may look at a column. */
  public boolean holdsDate(String name) {
    return columns.fieldsIn(List.of(name)).contains(Field.PUBLISHED)
        || dateParts.contains(name)
        || timeParts.contains(name);
  }

  /** Whether the date is put together from several columns. */
  public boolean joinsDate() {
    return !dateParts.isEmpty() || !timeParts.isEmpty();
  }

  /** Those of the names that are read, by field. */
  public Map<Field, List<String>> byField(Collection<String> names) {
    Map<Field, List<String>> used = columns.byField(names);
    if (joinsDate()) {
      List<String> day =
          dateParts.isEmpty() ? used.getOrDefault(Field.PUBLISHED, List.of()) : dateParts;
      used.put(
          Field.PUBLISHED, Stream.concat(day.stream(), timeParts.stream()).distinct().toList());
    }
    return used;
  }

  /** What the user should check, each as a clause followed by advice. */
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
    doubts.addAll(warnings);
    return doubts;
  }

  ColumnMapping withWarning(Optional<String> warning) {
    return new ColumnMapping(
        columns,
        guessed,
        dateParts,
        timeParts,
        Stream.concat(warnings.stream(), warning.stream()).toList());
  }

  /** As it would be typed. */
  static String option(Field field, String column) {
    String choice = field.label() + "=" + column.replaceFirst("^column (\\d+)$", "$1");
    return "--column " + (choice.contains(" ") ? '"' + choice + '"' : choice);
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
