package dev.newsmill.corpus.columns;

import dev.newsmill.corpus.dates.DateParser;
import dev.newsmill.corpus.dates.Reading;
import dev.newsmill.settings.DateRange;
import java.time.Instant;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a file's date where it has an unusual name, or is spread over several columns. */
final class DateColumnGuesser {
  private static final double MIN_SHARE = 0.8;
  private static final Pattern ABOUT_TIME =
      Pattern.compile("(?i)date|time|publ|stamp|epoch|unix|\\bts\\b");
  private static final Pattern PUBLICATION = Pattern.compile("(?i)pub|post|first|issue|release");
  private static final Pattern REVISION = Pattern.compile("(?i)updat|modif|edit|chang");

  /** When the row was made, or a date that the article is about. */
  private static final Pattern OTHER_EVENT =
      Pattern.compile(
          "(?i)scrap|crawl|fetch|retriev|load|access|collect|insert|index|export|ingest|process|added|expir|birth|death");

  private static final Pattern COMPACT =
      Pattern.compile("(?:19|20)\\d\\d[01]\\d[0-3]\\d(?:\\d{4}|\\d{6})?(?:\\.0)?");
  private static final Pattern DURATION = Pattern.compile("(?i)read|durat|length|run|zone");

  private static final DateRange RECENT =
      new DateRange(Instant.parse("1995-01-01T00:00:00Z"), Instant.parse("2040-01-01T00:00:00Z"));

  private final Columns columns;
  private final List<String> names;
  private final List<Row> rows;
  private final DateParser parser;

  DateColumnGuesser(Columns columns, List<String> names, List<Row> rows, DateParser parser) {
    this.columns = columns;
    this.names = names;
    this.rows = rows;
    this.parser = parser;
  }

  /** The mapping with its date, given the guesses so far. */
  ColumnMapping completed(Map<Field, String> guessed) {
    if (columns.isChosen(Field.PUBLISHED)) {
      return new ColumnMapping(columns, guessed, List.of(), List.of(), List.of());
    }
    List<String> named = columns.byField(names).getOrDefault(Field.PUBLISHED, List.of());
    if (named.stream()
        .flatMap(name -> Row.filled(rows, name).stream())
        .anyMatch(this::isReadable)) {
      return new ColumnMapping(columns, guessed, List.of(), timeParts(), List.of());
    }
    List<String> parts = named("year", "month", "day");
    if (!parts.isEmpty()
        && mostly(
            rows.stream()
                .map(row -> ColumnMapping.joinedDate(row, parts))
                .filter(Objects::nonNull)
                .toList(),
            this::isReadable)) {
      return new ColumnMapping(columns, guessed, parts, timeParts(), List.of());
    }
    List<String> candidates = names.stream().filter(this::looksLikeDates).toList();
    // A usual column that is empty or oddly spelt is still the date, unless it only holds the time.
    Optional<String> best =
        candidates.stream()
            .filter(name -> named.stream().allMatch(this::holdsTimes) && mayBeTaken(name))
            .min(
                Comparator.comparingInt(
                    name -> finds(REVISION, name) ? 2 : finds(PUBLICATION, name) ? 0 : 1));
    if (best.isEmpty()) {
      return new ColumnMapping(columns, guessed, List.of(), List.of(), List.of())
          .withWarning(
              candidates.stream()
                  .findFirst()
                  .map(
                      first ->
                          "no article has a date, but %s %s like one. To use it, add %s."
                              .formatted(
                                  String.join(", ", candidates),
                                  candidates.size() == 1 ? "looks" : "each look",
                                  ColumnMapping.option(Field.PUBLISHED, first))));
    }
    Map<Field, String> all = new EnumMap<>(Field.class);
    all.putAll(guessed);
    if (!Columns.NAMES.has("date-if-dated", best.get())) {
      all.put(Field.PUBLISHED, best.get());
    }
    return new ColumnMapping(
        columns.with(Field.PUBLISHED, best.get()), all, List.of(), timeParts(), List.of());
  }

  private List<String> timeParts() {
    return names.stream()
        .filter(name -> isAboutTheHour(name) && holdsTimes(name))
        .findFirst()
        .map(List::of)
        .or(() -> Optional.of(named("hour", "minute")).filter(parts -> !parts.isEmpty()))
        .orElseGet(() -> named("hour"));
  }

  private static boolean isAboutTheHour(String name) {
    return Columns.NAMES.has("clock", name)
        || (finds(ABOUT_TIME, name)
            && !finds(DURATION, name)
            && !finds(OTHER_EVENT, name)
            && !finds(REVISION, name));
  }

  private boolean holdsTimes(String name) {
    return mostly(
        Row.filled(rows, name),
        value -> DateParser.isTimeOfDay(value) && !value.matches("\\d\\.\\d+"));
  }

  /** A column of each list; empty unless there are all. */
  private List<String> named(String... lists) {
    List<String> found =
        Stream.of(lists)
            .flatMap(list -> names.stream().filter(name -> Columns.NAMES.has(list, name)).limit(1))
            .toList();
    return found.size() == lists.length ? found : List.of();
  }

  private boolean looksLikeDates(String name) {
    return (columns.isUnmapped(name)
            || columns.fieldsIn(List.of(name)).equals(Set.of(Field.FETCHED)))
        && mostly(Row.filled(rows, name), value -> isDate(value, name) || isRecentAsANumber(value));
  }

  /** A count or an id may be of just the size of a date in seconds or days. */
  private boolean isDate(String value, String name) {
    if (ValueKind.of(value) == ValueKind.NUMBER) {
      return isReadable(value) && (finds(ABOUT_TIME, name) || COMPACT.matcher(value).matches());
    }
    return DateParser.isOnlyADate(value) || parser.followsFormat(value);
  }

  private boolean isRecentAsANumber(String value) {
    Instant time = ValueKind.of(value) == ValueKind.NUMBER ? parser.read(value).certain() : null;
    return time != null && RECENT.contains(time);
  }

  private boolean mayBeTaken(String name) {
    return columns.isUnmapped(name)
        && !finds(OTHER_EVENT, name)
        && mostly(Row.filled(rows, name), value -> isDate(value, name));
  }

  private boolean isReadable(String value) {
    return !parser.read(value).equals(Reading.NONE);
  }

  private static boolean finds(Pattern pattern, String name) {
    return pattern.matcher(name).find();
  }

  private static boolean mostly(List<String> values, Predicate<String> test) {
    long misses = (long) ((1 - MIN_SHARE) * values.size());
    return !values.isEmpty()
        && values.stream().filter(test.negate()).skip(misses).findAny().isEmpty();
  }
}
