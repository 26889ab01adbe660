package dev.newsmill.warccounter.tally;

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
    if (header.type().equals("conversion")
        && HttpResponse.mediaType(header.contentType()).equals("text/plain")) {
      return page(header, content, null);
    }
    if (!header.type().equals("response")) {
      return Count.OTHER_RECORDS;
    }
    tally.add(Count.RESPONSES);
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
    if (response == null) {
      pages.accept(Page.ofText(header.url(), captured, content, header.contentType()));
      return Count.PAGES;
    }
    Body body = Body.decode(response, limit);
    pages.accept(Page.ofHtml(header.url(), captured, body.bytes(), response.contentType()));
    if (body.partial()) {
      tally.add(Count.PARTIAL_PAGES);
    }
    return Count.PAGES;
  }
}
