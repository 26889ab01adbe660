package dev.newsmill.corpus.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * One attempt to read the record at the front of some {@link LineReader}, which it only peeks at.
 * CSV libraries cannot go back, so one stray quote costs them every row up to the next.
 */
final class CsvRecord {
  /** The ways in which a quote gets into a field. */
  enum Quoting {
    /** RFC 4180. */
    DOUBLED,
    /** As Spark and MySQL write. */
    BACKSLASH,
    /** Within a quoted field, and not marked at all. */
    UNMARKED,
    /** At the start of a field that is not quoted. */
    LITERAL
  }

  private static final Pattern DATE_AND_TIME =
      Pattern.compile("\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d");

  private final LineReader lines;
  private final char separator;
  private final Quoting quoting;
  private final List<String> fields = new ArrayList<>();
  private String line = "";
  private int position;
  private int lineCount;
  private long length;
  private boolean wellQuoted = true;

  private CsvRecord(LineReader lines, char separator, Quoting quoting) {
    this.lines = lines;
    this.separator = separator;
    this.quoting = quoting;
  }

  /** Follows no quote onto another line once it has {@code width} fields, which bounds its work. */
  static CsvRecord read(LineReader lines, char separator, Quoting quoting, int width)
      throws IOException {
    CsvRecord record = new CsvRecord(lines, separator, quoting);
    record.wellQuoted = record.nextLine();
    while (record.wellQuoted && record.position <= record.line.length()) {
      record.readField(record.fields.size() < width);
    }
    return record;
  }

  List<String> fields() {
    return fields;
  }

  int lineCount() {
    return lineCount;
  }

  boolean isWellQuoted() {
    return wellQuoted;
  }

  boolean isBlankFrom(int field) {
    return wellQuoted && fields.stream().skip(field).allMatch(String::isBlank);
  }

  private void readField(boolean maySpanLines) throws IOException {
    int start = position;
    int opening = afterSpaces(start);
    if (opening < line.length() && line.charAt(opening) == '"') {
      position = opening + 1;
      boolean strict = quoting == Quoting.DOUBLED || quoting == Quoting.BACKSLASH;
      if (readQuoted(maySpanLines && strict)) {
        return;
      }
      if (quoting != Quoting.LITERAL) {
        wellQuoted = false;
        return;
      }
    }
    int end = line.indexOf(separator, start);
    // R does not quote a date, even where a space separates it from its time.
    if (separator == ' '
        && end >= 0
        && DATE_AND_TIME.matcher(line).region(start, line.length()).lookingAt()) {
      end = line.indexOf(separator, end + 1);
    }
    position = (end < 0 ? line.length() : end) + 1;
    fields.add(line.substring(start, position - 1));
  }

  private boolean readQuoted(boolean maySpanLines) throws IOException {
    StringBuilder field = new StringBuilder();
    while (true) {
      int mark = nextMark();
      field.append(line, position, mark);
      position = mark + 1;
      if (mark == line.length()) {
        if (!maySpanLines || !nextLine()) {
          return false;
        }
        field.append('\n');
      } else if (line.charAt(mark) == '\\') {
        field.append(isAt('"') || isAt('\\') ? line.charAt(position++) : '\\');
      } else if (isAt('"') && (quoting != Quoting.UNMARKED || !endsField(position + 1))) {
        field.append(line.charAt(position++));
      } else if (endsField(position)) {
        position = afterSpaces(position) + 1;
        fields.add(field.toString());
        return true;
      } else if (quoting == Quoting.UNMARKED) {
        field.append('"');
      } else {
        return false;
      }
    }
  }

  private int nextMark() {
    if (quoting != Quoting.BACKSLASH) {
      int quote = line.indexOf('"', position);
      return quote < 0 ? line.length() : quote;
    }
    int mark = position;
    while (mark < line.length() && line.charAt(mark) != '"' && line.charAt(mark) != '\\') {
      mark++;
    }
    return mark;
  }

  private boolean isAt(char c) {
    return position < line.length() && line.charAt(position) == c;
  }

  private boolean endsField(int from) {
    int next = afterSpaces(from);
    return next == line.length() || line.charAt(next) == separator;
  }

  private int afterSpaces(int from) {
    int next = from;
    while (separator != ' ' && next < line.length() && line.charAt(next) == ' ') {
      next++;
    }
    return next;
  }

  private boolean nextLine() throws IOException {
    String next = lines.peek(lineCount);
    if (next == null || length + next.length() > Rows.LONGEST) {
      return false;
    }
    line = next;
    position = 0;
    lineCount++;
    // A line costs memory even if it is empty.
    length += Math.max(next.length(), 16);
    return true;
  }
}
