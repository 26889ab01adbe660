package dev.newsmill.corpus.export;

import dev.newsmill.corpus.columns.Cells;
import dev.newsmill.corpus.columns.Field;
import dev.newsmill.corpus.columns.Row;
import dev.newsmill.extract.Bylines;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The fields of an article in a database's export, as they are found. */
final class ExportedArticle {
  /** The length that a header states, in any language: "1,024 words". */
  static final Pattern WORD_COUNT = Pattern.compile("\\d[\\d,. ]{0,8} ?\\p{L}{1,12}");

  private static final Pattern CREDIT =
      Pattern.compile("(?i)^(?:from|edited by) |(?: reports?| writes)$");
  private static final Pattern REMARK =
      Pattern.compile("; [^;]*\\b(?:reported|contributed|is an?|is the)\\b.*");
  private static final Pattern JOB_TITLE =
      Pattern.compile("(?i).*\\b(?:editor|correspondent|reporter|staff|writer)s?");

  private final Map<Field, String> values = new EnumMap<>(Field.class);
  private final List<String> body = new ArrayList<>();

  private final List<String> doubts = new ArrayList<>();
  private String loadDate = "";
  private int statedWords;

  /** The first value of a field wins. */
  void set(Field field, String value) {
    String line = StringUtils.normalizeSpace(Cells.tidy(value));
    if (!line.isEmpty()) {
      values.putIfAbsent(field, line);
    }
  }

  /** When the database got it, which stands in for a missing date. */
  void setLoadDate(String date) {
    loadDate = date;
  }

  void setStatedWords(int words) {
    statedWords = words;
  }

  /** The length that its header gives; 0 if none. */
  int statedWords() {
    return statedWords;
  }

  /** What the user should check, as a clause followed by advice. */
  void addDoubt(String doubt) {
    doubts.add(doubt);
  }

  void addToBody(String paragraph) {
    String text = Cells.tidy(paragraph);
    if (!text.isEmpty()) {
      body.add(text);
    }
  }

  /** With the columns of the articles table. */
  Row toRow() {
    Map<String, List<String>> cells = new LinkedHashMap<>();
    values.forEach(
        (field, value) ->
            cells.put(field.label(), field == Field.AUTHORS ? names(value) : List.of(value)));
    if (!loadDate.isEmpty()
        && cells.putIfAbsent(Field.PUBLISHED.label(), List.of(loadDate)) == null) {
      addDoubt(
          "an article with no date of its own has the day on which Nexis loaded it, which may be later.");
    }
    cells.put(Row.DOUBT, doubts);
    cells.put(Field.BODY.label(), List.of(String.join("\n\n", body)));
    return new Row(0, cells, null);
  }

  /** A byline here is the paper's own line: "From Ada Okafor, Health Editor". */
  private static List<String> names(String byline) {
    String names =
        CREDIT
            .matcher(REMARK.matcher(StringUtils.left(byline, 1000)).replaceFirst(""))
            .replaceAll("");
    return Bylines.namesInATable(names).stream()
        .filter(name -> !JOB_TITLE.matcher(name).matches())
        .toList();
  }
}
