package dev.newsmill.corpus.format;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads lines that end in LF, CRLF or CR, with any amount of lookahead. */
final class LineReader {
  private final Reader in;
  private final char[] buffer;
  private final List<String> ahead = new ArrayList<>();
  private int first;
  private int position;
  private int limit;
  private boolean afterReturn;
  private long lineNumber;

  LineReader(Reader in) {
    this(in, 1 << 14);
  }

  LineReader(Reader in, int bufferSize) {
    this.in = in;
    buffer = new char[bufferSize];
  }

  /** Whether a line between records is blank, or the code fence of a chat or a README. */
  static boolean isBlankOrFence(String line) {
    return line.isBlank() || (line.startsWith("```") && line.matches("```\\w*\\s*"));
  }

  /** Whether the line was cut off, a little past {@link Rows#LONGEST}. */
  static boolean isTruncated(String line) {
    return line.length() > Rows.LONGEST;
  }

  /** The line that comes after {@code distance} others, or null past the end. */
  @Nullable String peek(int distance) throws IOException {
    while (first + distance >= ahead.size()) {
      String line = read();
      if (line == null) {
        return null;
      }
      ahead.add(line);
    }
    return ahead.get(first + distance);
  }

  /** Moves past lines that have been peeked at. */
  void skip(int count) {
    first += count;
    lineNumber += count;
    if (2 * first >= ahead.size()) {
      ahead.subList(0, first).clear();
      first = 0;
    }
  }

  @Nullable String nextNonBlank() throws IOException {
    for (String line = peek(0); line != null; line = peek(0)) {
      skip(1);
      if (!isBlankOrFence(line)) {
        return line;
      }
    }
    return null;
  }

  long lineNumber() {
    return lineNumber;
  }

  private @Nullable String read() throws IOException {
    StringBuilder line = new StringBuilder();
    while (position < limit || fill()) {
      if (afterReturn && buffer[position] == '\n') {
        position++;
      }
      afterReturn = false;
      int start = position;
      while (position < limit && buffer[position] != '\n' && buffer[position] != '\r') {
        position++;
      }
      if (line.length() <= Rows.LONGEST) {
        line.append(buffer, start, position - start);
      }
      if (position < limit) {
        afterReturn = buffer[position++] == '\r';
        return line.toString();
      }
    }
    return line.isEmpty() ? null : line.toString();
  }

  private boolean fill() throws IOException {
    position = 0;
    limit = in.read(buffer);
    return limit > 0;
  }
}
