package dev.newsmill.corpus.columns;

import dev.newsmill.settings.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Judges from the first rows of a file whether its text can be found. */
public final class ColumnCheck {
  private static final int MOST_ROWS = 200;
  private static final int MOST_CHARACTERS = 8 << 20;
  private static final int MOST_NAMES_SHOWN = 40;

  /** A column with more words than this in a row is no label or list of keywords. */
  private static final int WORDS_OF_PROSE = 25;

  private final Columns columns;
  private final Map<String, Long> words = new LinkedHashMap<>();
  private final boolean hasHeader;
  private int rows;
  private long characters;

  public ColumnCheck(Columns columns, List<String> header) {
    this.columns = columns;
    hasHeader = !header.isEmpty();
    header.forEach(name -> words.put(name, 0L));
  }

  public boolean wantsMore() {
    return rows < MOST_ROWS && characters < MOST_CHARACTERS;
  }

  public void add(Row row) {
    rows++;
    row.cells()
        .forEach(
            (name, values) -> {
              words.putIfAbsent(name, 0L);
              for (String value : values) {
                characters += value.length();
                words.merge(name, (long) StringUtils.countMatches(value, ' '), Long::sum);
              }
            });
  }

  /** What is wrong, as a clause and a cure. */
  public Optional<String> complaint() {
    if (words.isEmpty()) {
      return Optional.empty();
    }
    Optional<Field> missing = columns.firstMissing(words.keySet());
    if (missing.isPresent()) {
      return missing.map(this::notFound);
    }
    if (!columns.hasText(words.keySet())) {
      return Optional.of(
          "it has no column with a usual name for text. %s Name the right one with --column body=NAME."
                  .formatted(listing())
              + (hasHeader ? " If those are values, add a line of column names above them." : ""));
    }
    if (columns.fieldsIn(words.keySet()).contains(Field.BODY) || columns.isChosen(Field.BODY)) {
      return Optional.empty();
    }
    return unknownProse()
        .map(
            name ->
                ("no column has a usual name for the body, but %s holds long text. %s Add --column"
                        + " body=%s, or --column body= to read only titles and summaries.")
                    .formatted(name, listing(), name));
  }

  private String notFound(Field field) {
    String name = columns.chosenFor(field).get(0);
    String cure =
        Spelling.closest(name, words.keySet())
            .map(closest -> "Did you mean --column %s=%s?".formatted(field.label(), closest))
            .orElse("Name one of them in --column " + field.label() + "=NAME.");
    return "it has no column %s. %s %s".formatted(name, listing(), cure);
  }

  private Optional<String> unknownProse() {
    return words.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .filter(longest -> longest.getValue() > (long) WORDS_OF_PROSE * rows)
        .map(Map.Entry::getKey)
        .filter(name -> columns.fieldsIn(List.of(name)).isEmpty());
  }

  private String listing() {
    return words.keySet().stream()
        .filter(name -> !name.isBlank())
        .limit(MOST_NAMES_SHOWN)
        .map(name -> StringUtils.abbreviate(name, 60))
        .collect(
            Collectors.joining(
                ", ", "Its columns are ", words.size() > MOST_NAMES_SHOWN ? " and more." : "."));
  }
}
