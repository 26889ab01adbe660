package dev.newsmill.warccounter.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.newsmill.Internal;
import dev.newsmill.extract.ArticleExtractor;
import dev.newsmill.extract.ExtractedArticle;
import dev.newsmill.extract.PageKind;
import dev.newsmill.html.DomLimit;
import dev.newsmill.html.PageCharset;
import dev.newsmill.html.Ruby;
import dev.newsmill.warccounter.archive.Bytes;
import java.time.Instant;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jspecify.annotations.Nullable;

/**
 * An HTML response with status 200, or the text of a WET record.
 *
 * @param partial whether the crawler cut it short, or its compressed body broke off
 */
public record Page(
    String url,
    @Nullable Instant captured,
    boolean html,
    Bytes bytes,
    PageCharset charset,
    boolean partial) {
  /** A whole page. */
  public Page(
      String url, @Nullable Instant captured, boolean html, Bytes bytes, PageCharset charset) {
    this(url, captured, html, bytes, charset, false);
  }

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
        url,
        captured,
        false,
        bytes,
        PageCharset.labelled(bytes.array, bytes.from, bytes.to, declared));
  }

  @Internal
  public Page partialIf(boolean cut) {
    return new Page(url, captured, html, bytes, charset, partial || cut);
  }

  /** The page's article. A WET text is all body, and a page with too many tags gives nothing. */
  @Internal
  public ExtractedArticle extract() {
    if (!html) {
      return bare(StringUtils.stripToNull(source()), PageKind.ARTICLE);
    }
    if (!fitsInADom()) {
      return bare(null, PageKind.OTHER);
    }
    return ArticleExtractor.extract(parse(), captured);
  }

  /** The DOM for the extractor, of a page that {@link #fitsInADom}. */
  @Internal
  public Document parse() {
    Document page = Jsoup.parse(source(), url);
    Ruby.dropReadings(page);
    return page;
  }

  private static ExtractedArticle bare(@Nullable String body, PageKind kind) {
    return new ExtractedArticle(null, null, null, List.of(), null, body, null, kind);
  }

  public boolean fitsInADom() {
    return DomLimit.allows(bytes.array, bytes.from, bytes.to);
  }

  public String source() {
    return charset.decode(bytes.array, bytes.from, bytes.to);
  }

  /** The source in UTF-8, with no copy if it was stored so. Malformed bytes may remain. */
  public Bytes utf8() {
    Bytes text = bytes.startingAt(bytes.from + charset.markLength());
    return charset.charset().equals(UTF_8) ? text : Transcoder.toUtf8(text, charset.charset());
  }
}
