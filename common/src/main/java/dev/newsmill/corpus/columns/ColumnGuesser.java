package dev.newsmill.corpus.columns;

import dev.newsmill.Internal;
import dev.newsmill.corpus.dates.DateParser;
import dev.newsmill.report.Numbers;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Schema inference: guesses from a file's first rows the fields that no column name identifies. */
@Internal
public final class ColumnGuesser {
  /** A column with more words than this in a row is no label or list of keywords. */
  private static final int MIN_BODY_WORDS = 25;

  private static final int MIN_SHORT_BODY_WORDS = 12;
  private static final double MIN_TITLE_WORDS = 2.5;
  private static final double MIN_SHARE = 0.8;
  private static final Pattern SENTENCE_END = Pattern.compile("[.。…।]\\W{0,2}$");

  private static final Pattern AUXILIARY_TEXT =
      Pattern.compile("(?i)keyword|tags?\\b|bio\\b|biograph|caption|entit(?:y|ies)");

  private final List<String> names;
  private final List<Row> rows;
  private final Map<Field, String> guessed = new EnumMap<>(Field.class);
  private Columns columns;

  private ColumnGuesser(Columns columns, List<String> names, List<Row> rows) {
    this.columns = columns.withPositionsIn(names);
    this.names = names;
    this.rows = rows;
  }

  /** {@code names} are those of all columns, in their order. */
  public static ColumnMapping guess(
      Columns columns, List<String> names, List<Row> rows, DateParser parser) {
    ColumnGuesser guesser = new ColumnGuesser(columns, names, rows);
    guesser.guessTexts();
    return new DateColumnGuesser(guesser.columns, names, rows, parser)
        .completed(guesser.guessed)
        .withWarning(guesser.bodyWarning());
  }

  /** A usual name in one language may be a flag or a code in another. */
  private Optional<String> bodyWarning() {
    List<String> named = columns.byField(names).getOrDefault(Field.BODY, List.of());
    if (columns.isChosen(Field.BODY)
        || named.isEmpty()
        || named.stream().anyMatch(name -> meanWords(name) >= MIN_TITLE_WORDS)) {
      return Optional.empty();
    }
    return longest()
        .filter(name -> meanWords(name) >= MIN_SHORT_BODY_WORDS)
        .map(
            name ->
                "the body is read from %s, which is short or empty, but %s holds long text. To use that, add %s."
                    .formatted(named.get(0), name, ColumnMapping.option(Field.BODY, name)));
  }

  private void guessTexts() {
    if (!lacks(Field.BODY)) {
      return;
    }
    boolean hadText = columns.hasText(names);
    Optional<String> body = longest();
    if (body.isPresent() && isBody(body.get())) {
      assign(Field.BODY, body.get());
    }
    // Where the names have told nothing, they will not have told the title or the address either.
    if (!hadText || guessed.containsKey(Field.BODY)) {
      longest()
          .filter(name -> lacks(Field.TITLE) && isTitle(name))
          .ifPresent(name -> assign(Field.TITLE, name));
      unused()
          .filter(
              name ->
                  lacks(Field.URL)
                      && share(name, ColumnGuesser::isPageUrl) >= MIN_SHARE
                      && isVaried(name))
          .findFirst()
          .ifPresent(name -> assign(Field.URL, name));
    }
  }

  private boolean isBody(String name) {
    double words = meanWords(name);
    if (AUXILIARY_TEXT.matcher(name).find()) {
      return false;
    }
    if (words > MIN_BODY_WORDS) {
      return true;
    }
    boolean sentences =
        share(name, value -> SENTENCE_END.matcher(StringUtils.right(value, 3)).find()) >= 0.5;
    return columns.hasText(names)
        ? sentences && words >= MIN_SHORT_BODY_WORDS && lacks(Field.SUMMARY) && isVaried(name)
        : isProse(name) && (sentences || unused().filter(this::isTitle).count() > 1);
  }

  /** The only text of a file must be more than a name, or any table of people would pass. */
  private boolean isTitle(String name) {
    double words = meanWords(name);
    return isVaried(name)
        && words <= MIN_BODY_WORDS
        && (columns.hasText(names) ? words >= MIN_TITLE_WORDS : isProse(name))
        && share(name, value -> ValueKind.of(value) == ValueKind.DATE || value.startsWith("["))
            < 0.5;
  }

  private boolean isProse(String name) {
    return ValueKind.ofColumn(values(name)) == ValueKind.PROSE;
  }

  private static boolean isPageUrl(String value) {
    return ValueKind.of(value) == ValueKind.URL
        && !value.matches("(?i).*\\.(?:jpe?g|png|gif|webp)\\b.*");
  }

  private boolean isVaried(String name) {
    return new HashSet<>(values(name)).size() >= MIN_SHARE * values(name).size();
  }

  private Optional<String> longest() {
    return unused()
        .filter(name -> ValueKind.ofColumn(values(name)) != ValueKind.DATE)
        .max(Comparator.comparingDouble(this::meanWords));
  }

  /** An empty cell counts, so that a rare remark does not beat a column that is filled. */
  private double meanWords(String name) {
    return rows.stream()
                .flatMap(row -> row.cells().getOrDefault(name, List.of()).stream())
                .mapToDouble(value -> ValueKind.words(value) - 1)
                .sum()
            / Math.max(1, rows.size())
        + 1;
  }

  private double share(String name, Predicate<String> test) {
    List<String> values = values(name);
    return Numbers.share(values.stream().filter(test).count(), values.size());
  }

  private List<String> values(String name) {
    return Row.filled(rows, name);
  }

  private Stream<String> unused() {
    return names.stream().filter(columns::isUnmapped);
  }

  private boolean lacks(Field field) {
    return !columns.isChosen(field) && !columns.fieldsIn(names).contains(field);
  }

  private void assign(Field field, String name) {
    guessed.put(field, name);
    columns = columns.with(field, name);
  }
}
