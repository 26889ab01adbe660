package dev.newsmill.corpus.format;

import dev.newsmill.corpus.columns.Row;
import dev.newsmill.html.DomLimit;
import dev.newsmill.html.PageCharset;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An HTML or XML file: whole if it is a page, and an article at a time if it holds many. */
final class MarkupFile {
  /** Longer than anything that marks the start of an article. */
  private static final int OVERLAP = 400;

  private final PageCharset charset;
  private final byte[] start;
  private final Reader text;
  private final StringBuilder buffer = new StringBuilder();
  private final char[] chunk = new char[1 << 14];

  MarkupFile(InputStream in, String encoding) throws IOException {
    start = in.readNBytes(Rows.LONGEST + 1);
    charset =
        PageCharset.of(start, 0, start.length, encoding.isEmpty() ? "" : "charset=" + encoding);
    text =
        new InputStreamReader(
            new SequenceInputStream(
                new ByteArrayInputStream(start, charset.markLength(), start.length), in),
            charset.charset());
  }

  Charset charset() {
    return charset.charset();
  }

  /** All of it, unless it {@link #isLong is long}. */
  String start() {
    return charset.decode(start, 0, start.length);
  }

  boolean isLong() {
    return start.length > Rows.LONGEST;
  }

  /** The text up to the next mark that does not stand at its very start; null at the end. */
  @Nullable String upTo(Pattern mark) throws IOException {
    Matcher found = mark.matcher(buffer);
    int from = 1;
    int count = 0;
    while (from > buffer.length() || !found.find(from)) {
      from = Math.max(1, buffer.length() - OVERLAP);
      if (buffer.length() > Rows.LONGEST) {
        throw new IOException("an article in it is %s. Split it.".formatted(Rows.TOO_LONG));
      }
      count = text.read(chunk);
      if (count < 0) {
        break;
      }
      buffer.append(chunk, 0, count);
    }
    int end = count < 0 ? buffer.length() : found.start();
    String piece = buffer.substring(0, end);
    buffer.delete(0, end);
    return piece.isEmpty() ? null : piece;
  }

  /** A row for each piece that begins with the mark. */
  Rows rows(Pattern mark, Function<String, Row> article) {
    return () -> {
      String piece = upTo(mark);
      if (piece != null && !mark.matcher(piece).lookingAt()) {
        piece = upTo(mark);
      }
      if (piece == null) {
        return null;
      }
      return DomLimit.allows(piece) ? article.apply(piece) : Row.broken(0, DomLimit.TOO_MANY_TAGS);
    };
  }
}
