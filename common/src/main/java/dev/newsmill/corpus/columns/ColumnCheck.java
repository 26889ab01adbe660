package dev.newsmill.corpus.columns;

import dev.newsmill.Internal;
import dev.newsmill.settings.Spelling;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/**
 * Schema validation: checks in the first rows of a file that the chosen columns exist, and that
 * some column holds text.
 */
public final class ColumnCheck {
  private static final int MAX_ROWS = 200;
  private static final int MAX_CHARACTERS = 8 << 20;
  private static final int MAX_NAMES_SHOWN = 40;

  private final Columns columns;
  private final Set<String> names = new LinkedHashSet<>();

  private int rows;
  private long characters;

  public ColumnCheck(Columns columns, List<String> header) {
    this.columns = columns;

    names.addAll(header);
  }

  public boolean wantsMore() {
    return rows < MAX_ROWS && characters < MAX_CHARACTERS;
  }

  public void add(Row row) {
    rows++;
    names.addAll(row.cells().keySet());
    row.cells().values().forEach(values -> values.forEach(value -> characters += value.length()));
  }

  /** What is wrong, as a clause followed by advice. */
  public Optional<String> complaint() {
    if (names.isEmpty()) {
      return Optional.empty();
    }
    Optional<Field> missing = columns.firstMissing(names);
    if (missing.isPresent()) {
      return missing.map(this::notFound);
    }
    return columns.hasText(names)
        ? Optional.empty()
        : Optional.of(
            "it has no column with a usual name for text, and none that holds sentences. %s Name the right one with --column body=NAME."
                .formatted(listing()));
  }

  /** Of all columns so far, in their order. */
  @Internal
  public List<String> names() {
    return List.copyOf(names);
  }

  private String notFound(Field field) {
    String name = columns.chosenFor(field).get(0);
    String cure =
        Spelling.closest(name, names)
            .map(closest -> "Did you mean --column %s=%s?".formatted(field.label(), closest))
            .orElse("Name one of them in --column " + field.label() + "=NAME.");
    return "it has no column %s. %s %s".formatted(name, listing(), cure);
  }

  private String listing() {
    return names.stream()
        .filter(name -> !name.isBlank())
        .limit(MAX_NAMES_SHOWN)
        .map(name -> StringUtils.abbreviate(name, 60))
        .collect(
            Collectors.joining(
                ", ", "Its columns are ", names.size() > MAX_NAMES_SHOWN ? " and more." : "."));
  }
}
