package dev.newsmill.corpus.columns;

import dev.newsmill.Internal;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * Column mapping by name: the column that the user chose for each field, or else its usual names.
 */
public final class Columns implements Serializable {
  static final LabelLists NAMES = new LabelLists(Columns.class, "names.properties");

  public static final Columns USUAL = new Columns(Map.of());

  private static final long serialVersionUID = 1L;
  private static final int MAX_NAME_LENGTH = 200;
  private static final int MAX_CACHED = 10_000;

  /** What APIs and databases put around a value: fields.bodyText, headline.main, _id.$oid. */
  private static final Pattern WRAPPING =
      Pattern.compile(
          "^(?:(?:fields|_source|attributes|properties|data|article|doc|meta|metadata)\\.)+"
              + "|(?:\\.(?:main|original|rendered|name|text|value|\\$\\w+))+$");

  /** What R, pandas and databases write for a missing value. */
  private static final Set<String> MISSING =
      Set.of(
          "", "NA", "N/A", "n/a", "#N/A", "<NA>", "NaN", "nan", "NaT", "None", "null", "NULL",
          "\\N");

  /** Of several columns that hold a field, the one with the lowest rank is preferred. */
  private record Match(Field field, int rank) implements Serializable {}

  private final HashMap<Field, List<String>> chosen;
  private final ConcurrentHashMap<String, List<Match>> cache = new ConcurrentHashMap<>();

  /** A field that is chosen with no names is not read at all. */
  public Columns(Map<Field, List<String>> chosen) {
    this.chosen = new HashMap<>(chosen);
  }

  /** The fields that columns of these names hold. */
  public Set<Field> fieldsIn(Collection<String> names) {
    Set<Field> fields = EnumSet.noneOf(Field.class);
    names.forEach(name -> matches(name).forEach(match -> fields.add(match.field())));
    return fields;
  }

  public boolean hasText(Collection<String> names) {
    return fieldsIn(names).stream().anyMatch(Field::isText);
  }

  /** A field whose chosen column is not among these. */
  public Optional<Field> firstMissing(Collection<String> names) {
    Set<Field> found = fieldsIn(names);
    return Stream.of(Field.values())
        .filter(field -> !chosenFor(field).isEmpty() && !found.contains(field))
        .findFirst();
  }

  /** For each field, the values of the best of its columns that has any in this row. */
  public Map<Field, List<String>> pick(Row row) {
    Map<Field, List<String>> picked = new EnumMap<>(Field.class);
    Map<Field, Integer> ranks = new EnumMap<>(Field.class);
    row.cells()
        .forEach(
            (name, values) -> {
              for (Match match : matches(name)) {
                if (match.rank() < ranks.getOrDefault(match.field(), Integer.MAX_VALUE)
                    && !values.stream().allMatch(value -> isMissing(value.strip()))) {
                  ranks.put(match.field(), match.rank());
                  picked.put(match.field(), values);
                }
              }
            });
    return picked;
  }

  /** Whether a column of this name may be read for its name alone. */
  @Internal
  public boolean isKnownName(String name) {
    return !isUnmapped(name)
        || Stream.of("clock", "minute").anyMatch(list -> NAMES.has(list, name));
  }

  /** Whether the name means no field, not even one that the user has turned off. */
  boolean isUnmapped(String name) {
    return matches(name).isEmpty() && USUAL.matches(name).isEmpty();
  }

  /** The columns of each field, the preferred first. */
  Map<Field, List<String>> byField(Collection<String> names) {
    Map<Field, Map<Integer, String>> ranked = new EnumMap<>(Field.class);
    for (String name : names) {
      for (Match match : matches(name)) {
        ranked
            .computeIfAbsent(match.field(), key -> new TreeMap<>())
            .putIfAbsent(match.rank(), name);
      }
    }
    Map<Field, List<String>> found = new EnumMap<>(Field.class);
    ranked.forEach((field, byRank) -> found.put(field, List.copyOf(byRank.values())));
    return found;
  }

  Columns with(Field field, String name) {
    Columns more = new Columns(chosen);
    more.chosen.put(field, List.of(name));
    return more;
  }

  /** With a name for each number that the user chose, unless a column is called that. */
  Columns withPositionsIn(List<String> names) {
    Map<Field, List<String>> named = new HashMap<>();
    chosen.forEach(
        (field, choices) ->
            named.put(field, choices.stream().map(choice -> nameAt(choice, names)).toList()));
    return named.equals(chosen) ? this : new Columns(named);
  }

  private static String nameAt(String choice, List<String> names) {
    int position = NumberUtils.toInt(choice);
    return position < 1 || position > names.size() || names.contains(choice)
        ? choice
        : names.get(position - 1);
  }

  static boolean isMissing(String value) {
    return MISSING.contains(value);
  }

  /** The names that the user chose for a field. */
  List<String> chosenFor(Field field) {
    return chosen.getOrDefault(field, List.of());
  }

  boolean isChosen(Field field) {
    return chosen.containsKey(field);
  }

  private List<Match> matches(String name) {
    if (name.length() > MAX_NAME_LENGTH) {
      return List.of();
    }
    if (cache.size() > MAX_CACHED) {
      cache.clear();
    }
    return cache.computeIfAbsent(name, this::findMatches);
  }

  private List<Match> findMatches(String name) {
    String bare = name.strip().toLowerCase(Locale.ROOT);
    boolean nested = name.contains(".");
    if (nested) {
      bare = WRAPPING.matcher(bare).replaceAll("");
    }
    String folded = LabelLists.fold(bare);
    // So that the order of keys never decides between id, _id and data.id.
    int penalty = (nested ? 2 : 0) + (bare.equals(folded) ? 0 : 1);
    boolean chosenAsBody = indexAmong(chosenFor(Field.BODY), name) >= 0;
    List<Match> matches = new ArrayList<>();
    for (Field field : Field.values()) {
      int index =
          isChosen(field) ? indexAmong(chosenFor(field), name) : NAMES.rank(field.label(), folded);
      if (index >= 0 && (isChosen(field) || !chosenAsBody)) {
        matches.add(new Match(field, 4 * index + penalty));
      }
    }
    return matches;
  }

  private static int indexAmong(List<String> names, String name) {
    return names.isEmpty()
        ? -1
        : names.stream().map(LabelLists::fold).toList().indexOf(LabelLists.fold(name));
  }
}
