package dev.newsmill.corpus.format;

import dev.newsmill.corpus.columns.Cells;
import dev.newsmill.corpus.columns.Columns;
import dev.newsmill.corpus.format.CsvRecord.Quoting;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The dialect of a CSV file: its separator, and the position and names of its header.
 *
 * @param headerLine how many lines stand above the header, or above the first row if there is none
 * @param names as the header has them; all empty if there is none
 * @param unnamed how many columns follow the last one with a name
 */
record CsvLayout(char separator, int headerLine, List<String> names, int unnamed) {
  private static final int LINES_SEARCHED = 30;
  private static final int MAX_TITLE_LINES = 6;
  private static final int MIN_ROWS_SAMPLED = 2;
  private static final int MAX_ROWS_SAMPLED = 5;
  private static final int MAX_HEADER_LENGTH = 100_000;
  private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)");

  /** No line holds this one, so in a file of one column every comma is text. */
  static final char NO_SEPARATOR = '\n';

  private static final String SEPARATORS = "\t,;|";

  /** R's write.table separates quoted names with spaces. */
  private static final Pattern SPACED_HEADER = Pattern.compile("\"[^\"]*+\"(?: \"[^\"]*+\")++");

  /** By the names of its columns or, where those do not tell, by the shape of its first rows. */
  static Optional<CsvLayout> find(String head, Columns columns) {
    Optional<CsvLayout> named = byNames(head, columns);
    int known = named.map(layout -> layout.knownFields(columns)).orElse(0);
    if (known > 1 || named.filter(layout -> layout.separator == ' ').isPresent()) {
      return named;
    }
    CsvSample sample = sample(head);
    if (known == 1 && named.orElseThrow().headerLine < sample.firstLine()) {
      return named;
    }
    if (sample.width() == 1) {
      Optional<CsvLayout> belowATitle =
          known > 0
              ? named.filter(
                  layout -> layout.headerLine > sample.firstLine() || layout.names.size() > 1)
              : candidates(head).filter(layout -> layout.isHeaderOfRowsIn(head)).findFirst();
      if (belowATitle.isPresent()) {
        return belowATitle;
      }
    }
    if (sample.startsWithData()) {
      return Optional.of(
          new CsvLayout(
              sample.separator(), sample.firstLine(), Collections.nCopies(sample.width(), ""), 0));
    }
    // A line within a quoted text can be wider than a header whose names are not known.
    return candidates(head)
        .filter(
            it ->
                known == 0
                    && it.headerLine == sample.firstLine()
                    && it.separator == sample.separator()
                    && it.names.size() > 1)
        .findFirst()
        .or(() -> named);
  }

  boolean hasHeader() {
    return names.stream().anyMatch(name -> !name.isEmpty());
  }

  /** Whether its first rows alone make a file a table, whatever its name. */
  static boolean isEvidentByShape(String head) {
    String first =
        head.lines().filter(line -> !LineReader.isBlankOrFence(line)).findFirst().orElse("");
    return SPACED_HEADER.matcher(first).matches()
        || (StringUtils.containsAny(first, SEPARATORS)
            && CsvSample.of(head, 0, SEPARATORS).isPlainlyATable());
  }

  private static CsvSample sample(String head) {
    Matcher hint = EXCEL_HINT.matcher(head);
    boolean hinted = hint.lookingAt();
    String separators = hinted ? hint.group(1) : SEPARATORS;
    CsvSample top = CsvSample.of(head, hinted ? 1 : 0, separators);
    if (top.width() > 1 && !top.startsWithTitle()) {
      return top;
    }
    List<String> lines = head.lines().limit(MAX_TITLE_LINES).toList();
    for (int i = top.firstLine(); i < lines.size() && ColumnNames.mayBeTitle(lines.get(i)); i++) {
      CsvSample below = CsvSample.of(head, i + 1, separators);
      if (below.isPlainlyATable() && !below.startsWithTitle()) {
        return below;
      }
    }
    return top;
  }

  private boolean isHeaderOfRowsIn(String head) {
    CsvSample below = CsvSample.of(head, headerLine, separator);
    return names.size() > 1
        && looksLikeNames()
        && (below.isPlainlyATable() || below.hasRowNames())
        && !below.startsWithData();
  }

  /** The header is the line that names the most fields, with the separator that makes it so. */
  private static Optional<CsvLayout> byNames(String head, Columns columns) {
    List<CsvLayout> candidates = candidates(head).toList();
    return candidates.stream()
        .filter(
            layout ->
                candidates.stream().noneMatch(layout::isRowOf)
                    || (layout.knownFields(columns) > 1 && !ColumnNames.holdsValues(layout.names)))
        .max(
            Comparator.comparing((CsvLayout layout) -> layout.knownFields(columns))
                .thenComparing(layout -> layout.looksLikeNames() ? layout.names.size() : 0)
                .thenComparing(layout -> -layout.headerLine)
                .thenComparing(layout -> layout.names.size()));
  }

  /** Whether there is a header so clear that the file is a table, whatever its name. */
  static boolean isEvident(String head, Columns columns) {
    return candidates(head)
        .filter(layout -> layout.names.size() > 1 && layout.looksLikeNames())
        .anyMatch(
            layout -> {
              boolean hasText = columns.hasText(layout.names);
              boolean several = layout.knownFields(columns) > 1;
              return layout.headerLine == 0
                  ? several || (hasText && !layout.mayBeHeadline(head))
                  : hasText && several;
            });
  }

  /** "Body, mind and soul" names a field too. Only the lines below it tell it from a header. */
  private boolean mayBeHeadline(String head) {
    LineReader lines = new LineReader(new StringReader(head.stripTrailing()));
    try {
      if (separator == '\t' || !StringUtils.contains(lines.nextNonBlank(), ' ')) {
        return false;
      }
      int rows = 0;
      for (; rows < MAX_ROWS_SAMPLED && lines.peek(0) != null; rows++) {
        if (!skipRow(lines)) {
          return true;
        }
      }
      return rows < MIN_ROWS_SAMPLED;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** False if the next record does not have the header's width. */
  private boolean skipRow(LineReader lines) throws IOException {
    for (Quoting quoting : Quoting.values()) {
      CsvRecord record = CsvRecord.read(lines, separator, quoting, names.size() + unnamed);
      if (record.fields().size() >= names.size() && record.isBlankFrom(names.size() + unnamed)) {
        lines.skip(record.lineCount());
        return true;
      }
    }
    return false;
  }

  private static Stream<CsvLayout> candidates(String head) {
    Matcher hint = EXCEL_HINT.matcher(head);
    boolean hinted = hint.lookingAt();
    List<String> lines = head.lines().limit(LINES_SEARCHED).toList();
    List<CsvLayout> candidates = new ArrayList<>();
    for (int i = hinted ? 1 : 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (!LineReader.isBlankOrFence(line) && line.length() <= MAX_HEADER_LENGTH) {
        candidates.add(of(line, i, NO_SEPARATOR));
        for (char separator :
            (hinted ? hint.group(1) : SPACED_HEADER.matcher(line).matches() ? " " : ",\t;|")
                .toCharArray()) {
          if (line.indexOf(separator) >= 0) {
            candidates.add(of(line, i, separator));
          }
        }
      }
    }
    return candidates.stream().filter(layout -> !layout.names.isEmpty());
  }

  // A value such as "article" must not make a header of its row.
  private boolean isRowOf(CsvLayout above) {
    return above.headerLine < headerLine
        && above.separator == separator
        && names.size() > 1
        && above.names.size() >= names.size()
        && above.names.stream().skip(1).noneMatch(String::isEmpty);
  }

  private int knownFields(Columns columns) {
    return ColumnNames.knownFields(names, columns);
  }

  private boolean looksLikeNames() {
    return names.stream().allMatch(name -> StringUtils.countMatches(name, ' ') < 5);
  }

  private static CsvLayout of(String line, int number, char separator) {
    List<String> names = new ArrayList<>();
    try {
      CsvRecord.read(
              new LineReader(new StringReader(line), line.length() + 1),
              separator,
              Quoting.LITERAL,
              0)
          .fields()
          .forEach(name -> names.add(Cells.tidy(name)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    int all = names.size();
    while (!names.isEmpty() && names.get(names.size() - 1).isEmpty()) {
      names.remove(names.size() - 1);
    }
    return new CsvLayout(separator, number, names, all - names.size());
  }
}
