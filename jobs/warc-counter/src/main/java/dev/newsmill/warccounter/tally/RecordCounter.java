package dev.newsmill.warccounter.tally;

import dev.newsmill.html.PageCharset;
import dev.newsmill.settings.DateRange;
import dev.newsmill.warccounter.archive.ArchiveListener;
import dev.newsmill.warccounter.archive.Bytes;
import dev.newsmill.warccounter.archive.RecordHeader;
import dev.newsmill.warccounter.page.Body;
import dev.newsmill.warccounter.page.CaptureTime;
import dev.newsmill.warccounter.page.HttpResponse;
import dev.newsmill.warccounter.page.Page;
import dev.newsmill.warccounter.page.UnreadablePage;
import java.io.IOException;
import java.time.Instant;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Picks the pages out of an archive's records, and counts the others by why they are none. */
public final class RecordCounter implements ArchiveListener {
  /** Takes a page, whose bytes are good only during the call. */
  public interface PageSink {
    void accept(Page page) throws IOException, UnreadablePage;
  }

  private final Question question;
  private final Tally tally;
  private final PageSink pages;
  private final BiConsumer<Long, String> skips;

  public RecordCounter(
      Question question, Tally tally, PageSink pages, BiConsumer<Long, String> skips) {
    this.question = question;
    this.tally = tally;
    this.pages = pages;
    this.skips = skips;
  }

  @Override
  public void record(long offset, RecordHeader header, Bytes content) throws IOException {
    tally.add(Count.RECORDS);
    try {
      tally.add(outcome(header, content));
    } catch (UnreadablePage e) {
      tally.add(Count.UNREADABLE_PAGES);
      skipped(offset, e.getMessage() + ": " + header.url());
    }
  }

  @Override
  public void skipped(long offset, String reason) {
    tally.add(Count.SKIPPED);
    skips.accept(offset, reason);
  }

  @Override
  public void lacksLibdeflate() {
    tally.add(Count.SLOW_GZIP_SPLITS);
  }

  private Count outcome(RecordHeader header, Bytes content) throws IOException, UnreadablePage {
    boolean isText =
        header.type().equals("conversion")
            && HttpResponse.mediaType(header.contentType()).equals("text/plain");
    if (!isText && !header.type().equals("response")) {
      return Count.OTHER_RECORDS;
    }
    tally.addIf(!isText, Count.RESPONSES);
    if (!question.sites().contains(header.url())) {
      return Count.OTHER_SITES;
    }
    if (isText) {
      return page(header, content, null);
    }
    HttpResponse response = HttpResponse.parse(content);
    if (response == null) {
      return Count.NOT_HTTP;
    }
    if (response.status() != 200) {
      return Count.NOT_STATUS_200;
    }
    return response.isHtml() ? page(header, content, response) : Count.NOT_HTML;
  }

  private Count page(RecordHeader header, Bytes content, @Nullable HttpResponse response)
      throws IOException, UnreadablePage {
    Instant captured = CaptureTime.parse(header.date());
    if (captured == null && !question.dates().equals(DateRange.ALL)) {
      return Count.NO_DATE;
    }
    if (captured != null && !question.dates().contains(captured)) {
      return Count.OUTSIDE_DATES;
    }
    int limit = question.maxPageSize();
    if (content.length() < header.length() || (response == null && content.length() > limit)) {
      throw UnreadablePage.tooLarge(limit);
    }
    Page page = UnreadablePage.guard(() -> decode(header, captured, content, response));
    pages.accept(page);
    tally.addIf(page.partial(), Count.PARTIAL_PAGES);
    tally.addIf(page.charset().contradictsLabel(), Count.WRONG_CHARSET_PAGES);
    tally.addIf(!page.html(), Count.TEXT_PAGES);
    return Count.PAGES;
  }

  private Page decode(
      RecordHeader header,
      @Nullable Instant captured,
      Bytes content,
      @Nullable HttpResponse response)
      throws UnreadablePage {
    if (response == null) {
      return Page.ofText(header.url(), captured, content, header.contentType())
          .partialIf(header.truncated());
    }
    Body body = Body.decode(response, question.maxPageSize());
    Bytes html = body.bytes();
    PageCharset charset =
        question.trustsCharset()
            ? PageCharset.labelled(html.array, html.from, html.to, response.contentType())
            : PageCharset.of(html.array, html.from, html.to, response.contentType());
    return new Page(
        header.url(), captured, true, html, charset, body.partial() || header.truncated());
  }
}
