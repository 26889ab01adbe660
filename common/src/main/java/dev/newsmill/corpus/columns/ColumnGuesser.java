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

/** Finds by their contents the fields that no column's name tells, in the first rows of a file. */
@Internal
public final class ColumnGuesser {
  /** A column with more words than this in a row is no label or list of keywords. */
  private static final int WORDS_OF_BODY = 25;

  private static final int WORDS_OF_SHORT_BODY = 12;
  private static final double WORDS_OF_TITLE = 2.5;
  private static final double MOST = 0.8;
  private static final Pattern SENTENCE_END = Pattern.compile("[.。…।]\\W{0,2}$");

  private static final Pattern BESIDE_THE_TEXT =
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
    return new DateColumns(guesser.columns, names, rows, parser)
        .completed(guesser.guessed)
        .withWarning(guesser.doubtAboutTheBody());
  }

  /** A usual name in one language may be a flag or a code in another. */
  private Optional<String> doubtAboutTheBody() {
    List<String> named = columns.byField(names).getOrDefault(Field.BODY, List.of());
    if (columns.isChosen(Field.BODY)
        || named.isEmpty()
        || named.stream().anyMatch(name -> meanWords(name) >= WORDS_OF_TITLE)) {
      return Optional.empty();
    }
    return longest()
        .filter(name -> meanWords(name) >= WORDS_OF_SHORT_BODY)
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
      take(Field.BODY, body.get());
    }
    // Where the names have told nothing, they will not have told the title or the address either.
    if (!hadText || guessed.containsKey(Field.BODY)) {
      longest()
          .filter(name -> lacks(Field.TITLE) && isTitle(name))
          .ifPresent(name -> take(Field.TITLE, name));
      unused()
          .filter(
              name ->
                  lacks(Field.URL)
                      && share(name, ColumnGuesser::isPageUrl) >= MOST
                      && isVaried(name))
          .findFirst()
          .ifPresent(name -> take(Field.URL, name));
    }
  }

  private boolean isBody(String name) {
    double words = meanWords(name);
    if (BESIDE_THE_TEXT.matcher(name).find()) {
      return false;
    }
    if (words > WORDS_OF_BODY) {
      return true;
    }
    boolean sentences =
        share(name, value -> SENTENCE_END.matcher(StringUtils.right(value, 3)).find()) >= 0.5;
    return columns.hasText(names)
        ? sentences && words >= WORDS_OF_SHORT_BODY && lacks(Field.SUMMARY) && isVaried(name)
        : isProse(name) && (sentences || unused().filter(this::isTitle).count() > 1);
  }

  /** The only text of a file must be more than a name, or any table of people would pass. */
  private boolean isTitle(String name) {
    double words = meanWords(name);
    return isVaried(name)
        && words <= WORDS_OF_BODY
        && (columns.hasText(names) ? words >= WORDS_OF_TITLE : isProse(name))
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
    return new HashSet<>(values(name)).size() >= MOST * values(name).size();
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
    return names.stream().filter(columns::isUnclaimed);
  }

  private boolean lacks(Field field) {
    return !columns.isChosen(field) && !columns.fieldsIn(names).contains(field);
  }

  private void take(Field field, String name) {
    guessed.put(field, name);
    columns = columns.with(field, name);
  }
}
