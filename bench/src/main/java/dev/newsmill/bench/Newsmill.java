package dev.newsmill.bench;

import dev.newsmill.settings.DateRange;
import dev.newsmill.settings.Period;
import dev.newsmill.table.RowWriter;
import dev.newsmill.table.TableFormat;
import dev.newsmill.warccounter.archive.ArchiveReader;
import dev.newsmill.warccounter.archive.Span;
import dev.newsmill.warccounter.tally.Count;
import dev.newsmill.warccounter.tally.PageCounter;
import dev.newsmill.warccounter.tally.Question;
import dev.newsmill.warccounter.tally.RecordCounter;
import dev.newsmill.warccounter.tally.Scope;
import dev.newsmill.warccounter.tally.Sites;
import dev.newsmill.warccounter.tally.Tally;
import dev.newsmill.warccounter.terms.Match;
import dev.newsmill.warccounter.terms.Terms;
import dev.newsmill.warccounter.text.TextEngine;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** newsmill's engines, without Spark. */
final class Newsmill {
  private static final int MAX_PAGE_BYTES = 16 << 20;

  private Newsmill() {}

  /** All that a task does, down to encoding the pages table as Parquet. */
  static Map<String, Object> count(
      Path archive, List<String> terms, Match match, TextEngine engine, Scope scope)
      throws IOException {
    Terms parsed = Terms.parse(List.of(String.join(",", terms)), match);
    Question question =
        new Question(
            parsed,
            DateRange.ALL,
            Period.MONTH,
            MAX_PAGE_BYTES,
            8,
            1,
            engine,
            scope,
            Sites.ALL,
            false);
    Tally tally = Tally.empty(parsed, question.examples());
    try (FileChannel file = FileChannel.open(archive);
        RowWriter rows =
            TableFormat.PARQUET.writer(PageCounter.PAGES, OutputStream.nullOutputStream())) {
      PageCounter pages = new PageCounter(question, tally, new HashMap<>(), rows);
      new ArchiveReader(MAX_PAGE_BYTES)
          .read(
              (offset, into, from, length) ->
                  file.read(ByteBuffer.wrap(into, from, length), offset),
              Span.WHOLE,
              true,
              new RecordCounter(question, tally, pages::count, (offset, reason) -> {}));
    }
    return Map.of(
        "pages",
        tally.get(Count.PAGES),
        "jsoup_pages",
        tally.get(Count.JSOUP_PAGES),
        "related_pages",
        tally.get(Count.RELATED_PAGES),
        "candidate_pages",
        tally.get(Count.CANDIDATE_PAGES),
        "occurrences",
        tally.occurrences());
  }
}
