package dev.newsmill.html;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.Internal;
import java.nio.charset.Charset;
import java.util.Optional;

/**
 * Charset detection, in a browser's order: byte-order mark, HTTP header, meta tag, and last a guess
 * from the bytes. An unknown name passes the question on to the next of these, and so does one that
 * the bytes plainly contradict.
 *
 * @param markLength the bytes of a byte-order mark, which are no part of the text
 * @param contradictsLabel whether the page was labelled with another charset
 */
public record PageCharset(Charset charset, int markLength, boolean contradictsLabel) {
  public PageCharset(Charset charset, int markLength) {
    this(charset, markLength, false);
  }

  public static PageCharset of(byte[] page, int from, int to, String contentType) {
    return find(page, from, to, contentType, true);
  }

  /** As a browser finds it, which believes a label whatever the bytes say. */
  @Internal
  public static PageCharset labelled(byte[] page, int from, int to, String contentType) {
    return find(page, from, to, contentType, false);
  }

  private static PageCharset find(
      byte[] page, int from, int to, String contentType, boolean checksLabel) {
    if (startsWith(page, from, to, 0xEF, 0xBB, 0xBF)) {
      return new PageCharset(UTF_8, 3);
    }
    if (startsWith(page, from, to, 0xFF, 0xFE)) {
      return new PageCharset(UTF_16LE, 2);
    }
    if (startsWith(page, from, to, 0xFE, 0xFF)) {
      return new PageCharset(UTF_16BE, 2);
    }
    CharsetSniffer sniffer = new CharsetSniffer(page, from, to);
    Optional<Charset> label =
        CharsetLabels.inContentType(contentType).or(() -> DeclaredCharset.find(page, from, to));
    if (label.isEmpty()) {
      return new PageCharset(sniffer.guess(), 0);
    }
    Charset charset = checksLabel ? sniffer.check(label.get()) : label.get();
    return new PageCharset(charset, 0, !charset.equals(label.get()));
  }

  public String decode(byte[] page, int from, int to) {
    return new String(page, from + markLength, to - from - markLength, charset);
  }

  private static boolean startsWith(byte[] page, int from, int to, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (from + i >= to || page[from + i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }
}
