package dev.newsmill.warccounter.tally;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.newsmill.settings.DateRange;
import dev.newsmill.settings.Period;
import dev.newsmill.table.TableFormat;
import dev.newsmill.testing.Warcs;
import dev.newsmill.warccounter.archive.Bytes;
import dev.newsmill.warccounter.archive.RecordHeader;
import dev.newsmill.warccounter.page.Page;
import dev.newsmill.warccounter.terms.Match;
import dev.newsmill.warccounter.terms.Terms;
import dev.newsmill.warccounter.text.TextEngine;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.junit.jupiter.api.Test;

class PageFailureTest {
  private final Terms terms = Terms.parse(List.of("covid"), Match.WORD);
  private final Question question =
      new Question(terms, DateRange.ALL, Period.MONTH, 1024, 0, 1, TextEngine.SCANNER);
  private final Tally tally = Tally.empty(terms, 0);
  private final List<String> skipped = new ArrayList<>();

  private void read(RecordCounter.PageSink pages) throws IOException {
    RecordCounter records =
        new RecordCounter(question, tally, pages, (offset, reason) -> skipped.add(reason));
    Bytes http = Bytes.of("HTTP/1.1 200 OK\r\nContent-Type: text/html\r\n\r\n<p>covid");
    for (String url : List.of("https://a.example/bad", "https://a.example/good")) {
      records.record(
          0, new RecordHeader(false, "response", url, Warcs.DATE, "", 0, http.length()), http);
    }
  }

  private PageCounter counter(OutputStream out) throws IOException {
    return new PageCounter(
        question, tally, new HashMap<>(), TableFormat.CSV.writer(PageCounter.PAGES, out));
  }

  @Test
  void anExceptionCostsItsPageAndNamesIt() throws IOException {
    PageCounter counter = counter(OutputStream.nullOutputStream());
    // No real page is known to throw, so this one's bytes claim to go on past their array.
    Bytes broken = new Bytes(Warcs.bytes("<p>covid"), 0, 100);

    read(
        page ->
            counter.count(
                page.url().endsWith("bad")
                    ? new Page(page.url(), page.captured(), true, broken, page.charset())
                    : page));

    assertThat(skipped)
        .singleElement()
        .asString()
        .contains("OutOfBounds")
        .endsWith("a.example/bad");
    assertThat(
            List.of(
                tally.get(Count.PAGES), tally.get(Count.UNREADABLE_PAGES), tally.occurrences()[0]))
        .containsExactly(1L, 1L, 1L);
    assertThat(tally.timeline().values()).singleElement().returns(1L, PeriodTally::pages);
  }

  @Test
  void aFailureToWriteIsNotBlamedOnAPage() {
    assertThatThrownBy(
            () ->
                read(
                    page -> {
                      throw new IllegalStateException("disk full");
                    }))
        .hasMessage("disk full");
    assertThat(skipped).isEmpty();
  }
}
