package dev.newsmill.warccounter.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.html.DomLimit;
import dev.newsmill.html.PageCharset;
import dev.newsmill.warccounter.archive.Bytes;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An HTML response with status 200, or the text of a WET record. */
public record Page(
    String url, @Nullable Instant captured, boolean html, Bytes bytes, PageCharset charset) {

  public static Page ofHtml(
      String url, @Nullable Instant captured, Bytes bytes, String contentType) {
    return new Page(
        url, captured, true, bytes, PageCharset.of(bytes.array, bytes.from, bytes.to, contentType));
  }

  public static Page ofText(
      String url, @Nullable Instant captured, Bytes bytes, String contentType) {
    // A meta tag that the text happens to quote must not be taken at its word.
    String declared = contentType + ";charset=utf-8";
    return new Page(
        url, captured, false, bytes, PageCharset.of(bytes.array, bytes.from, bytes.to, declared));
  }

  public boolean fitsInADom() {
    return DomLimit.allows(bytes.array, bytes.from, bytes.to);
  }

  public String source() {
    return charset.decode(bytes.array, bytes.from, bytes.to);
  }

  /** The source in UTF-8, with no copy if it was stored so. Malformed bytes may remain. */
  public Bytes utf8() {
    return charset.charset().equals(UTF_8)
        ? bytes.startingAt(bytes.from + charset.markLength())
        : Bytes.of(source());
  }
}
