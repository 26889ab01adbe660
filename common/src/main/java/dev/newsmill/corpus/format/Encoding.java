package dev.newsmill.corpus.format;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.html.PageCharset;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.StringUtils;

/**
 * The charset of a text file.
 *
 * @param markLength the bytes of a byte-order mark, which are no part of the text
 */
record Encoding(Charset charset, int markLength) {
  private static final int BYTES_SAMPLED = 4096;
  private static final List<Charset> WITH_BOM =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  /** A byte-order mark decides, then the user's choice; else it is UTF-8 or unmarked UTF-16. */
  static Encoding of(byte[] head, String chosen) {
    for (Charset charset : WITH_BOM) {
      byte[] mark = "\ufeff".getBytes(charset);
      if (Arrays.equals(head, 0, Math.min(head.length, mark.length), mark, 0, mark.length)) {
        return new Encoding(charset, mark.length);
      }
    }
    if (!chosen.isEmpty()) {
      return new Encoding(Charset.forName(chosen), 0);
    }
    int length = Math.min(head.length, BYTES_SAMPLED);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > length / 4) {
      return new Encoding(zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE, 0);
    }
    return new Encoding(UTF_8, 0);
  }

  /** Whether the byte 10 is always a line end. */
  boolean hasPlainLineEnds() {
    return charset.canEncode() && Arrays.equals("\n".getBytes(charset), new byte[] {'\n'});
  }

  /** The start of the file as text, good enough to tell its format. */
  String preview(byte[] head) throws IOException {
    StringWriter text = new StringWriter(head.length);
    new DecodingReader(new ByteArrayInputStream(head, markLength, head.length), charset)
        .transferTo(text);
    String start = StringUtils.left(text.toString(), BYTES_SAMPLED);
    long controls = start.chars().filter(c -> c < '\t' || (c > '\r' && c < '\033')).count();
    if (controls > 2 + start.length() / 25) {
      throw FileFormat.unknown();
    }
    return text.toString();
  }

  /**
   * Refuses what is neither UTF-8 nor windows-1252. Western text has an accent here and there;
   * Cyrillic, Greek or Chinese has whole words of high bytes.
   */
  void requireReadable(byte[] head) throws NotArticles {
    if (!charset.equals(UTF_8) || markLength > 0) {
      return;
    }
    int high = 0;
    int inRuns = 0;
    for (int i = 2; i < head.length; i++) {
      high += head[i] < 0 ? 1 : 0;
      inRuns += (head[i] & head[i - 1] & head[i - 2]) < 0 ? 1 : 0;
    }
    int malformed = StringUtils.countMatches(new String(head, UTF_8), '\ufffd');
    if (inRuns >= 4 && 4 * inRuns >= high && 3 * malformed > high) {
      Charset guess = PageCharset.of(head, 0, head.length, "").charset();
      throw new NotArticles(
          "it is neither in UTF-8 nor in windows-1252. Name its encoding, perhaps --encoding %s."
              .formatted(guess));
    }
  }
}
