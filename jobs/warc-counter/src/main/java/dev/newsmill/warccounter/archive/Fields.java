package dev.newsmill.warccounter.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/**
 * The "Name: value" lines of a WARC or HTTP header. Only the few values that are asked for become
 * strings: parsing every field takes as long as scanning the page.
 */
public final class Fields {
  private final byte[] bytes;
  private int[] lineStarts = new int[32];
  private int lines;
  private int end;
  private boolean complete;

  /** Finds the lines up to the first empty one. They may end in CRLF or LF. */
  public Fields(Bytes header, int maxLines) {
    bytes = header.array;
    end = header.from;
    while (end < header.to && lines < maxLines) {
      int newline = ByteSearch.indexOf(bytes, end, header.to, '\n');
      if (lines + 2 > lineStarts.length) {
        lineStarts = Arrays.copyOf(lineStarts, 2 * lineStarts.length);
      }
      complete = newline < header.to && newline - end <= (bytes[end] == '\r' ? 1 : 0);
      int start = end;
      end = Math.min(newline + 1, header.to);
      if (complete) {
        return;
      }
      lineStarts[lines++] = start;
      lineStarts[lines] = end;
    }
  }

  /** Whether the empty line was reached. */
  public boolean isComplete() {
    return complete;
  }

  /** The index after the header. */
  public int end() {
    return end;
  }

  /** The first value of a field, whose name is given in lower case; empty if there is none. */
  public String first(String name) {
    int line = find(name, 0);
    return line < lines ? value(line) : "";
  }

  /** All values of a field, as one list with commas. */
  public String all(String name) {
    StringBuilder values = new StringBuilder();
    for (int line = find(name, 0); line < lines; line = find(name, line + 1)) {
      values.append(values.isEmpty() ? "" : ",").append(value(line));
    }
    return values.toString();
  }

  int count(String name) {
    int count = 0;
    for (int line = find(name, 0); line < lines; line = find(name, line + 1)) {
      count++;
    }
    return count;
  }

  private int find(String name, int fromLine) {
    int line = fromLine;
    while (line < lines && !isNamed(line, name)) {
      line++;
    }
    return line;
  }

  private boolean isNamed(int line, String name) {
    int start = lineStarts[line];
    int lineEnd = lineStarts[line + 1];
    int colon = start + name.length();
    while (colon < lineEnd && bytes[colon] == ' ') {
      colon++;
    }
    if (colon >= lineEnd || bytes[colon] != ':') {
      return false;
    }
    for (int i = 0; i < name.length(); i++) {
      if ((bytes[start + i] | 0x20) != name.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private String value(int line) {
    int from = ByteSearch.indexOf(bytes, lineStarts[line], end, ':') + 1;
    int next = line + 1;
    while (next < lines && (bytes[lineStarts[next]] == ' ' || bytes[lineStarts[next]] == '\t')) {
      next++;
    }
    String value = new String(bytes, from, lineStarts[next] - from, UTF_8).strip();
    return next == line + 1 ? value : value.replaceAll("\\s+", " ");
  }
}
