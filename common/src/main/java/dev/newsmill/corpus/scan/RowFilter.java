package dev.newsmill.corpus.scan;

import dev.newsmill.articles.Article;
import dev.newsmill.corpus.columns.Cells;
import dev.newsmill.corpus.columns.Field;
import dev.newsmill.corpus.columns.Fields;
import dev.newsmill.corpus.columns.Row;
import dev.newsmill.corpus.dates.DateParser;
import dev.newsmill.corpus.dates.DayOrder;
import dev.newsmill.corpus.dates.Reading;
import dev.newsmill.extract.PageKind;
import dev.newsmill.html.DomLimit;
import dev.newsmill.http.WebUrls;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Turns rows into pending articles, and counts those that it drops, by reason. */
final class RowFilter {
  private static final int MAX_EXAMPLE_LENGTH = 40;

  private final Scan scan;
  private final Tally tally;
  private final DateParser parser;

  RowFilter(Scan scan, Tally tally) {
    this.scan = scan;
    this.tally = tally;
    parser = new DateParser(scan.dateFormat());
  }

  /** {@code number} counts the rows of the piece from 1. */
  @Nullable PendingArticle apply(Row row, CheckedFile from, String file, long number)
      throws IOException {
    if (row.damage() != null) {
      tally.add(Count.ROWS, 1);
      tally.add(Count.BROKEN, new RowExample(file, row.line(), number, row.damage()));
      return null;
    }
    Fields fields = from.fields(row);
    return apply(row, fields, from.mapping().published(row, fields), file, number);
  }

  /** The same for an undamaged row whose fields and date are known. */
  @Nullable PendingArticle apply(
      Row row, Fields fields, @Nullable String dateText, String file, long number) {
    tally.add(Count.ROWS, 1);
    RowDate date = RowDate.of(dateText, parser);
    // Before the other reasons, so that a row which the DateRangeFilter skips is counted the same.
    if (date.isExcludedBy(scan)) {
      tally.exclude(date, 1);
      return null;
    }
    if (exceedsDomLimit(row)) {
      tally.add(Count.BROKEN, new RowExample(file, row.line(), number, DomLimit.TOO_MANY_TAGS));
      return null;
    }
    if (!scan.options().allKinds() && isOfOtherKind(row)) {
      tally.add(Count.OTHER_KIND, 1);
      return null;
    }
    Article article = articleWithoutDate(fields);
    if (article.body() == null && article.title() == null && article.summary() == null) {
      tally.add(Count.NO_TEXT, 1);
      return null;
    }
    Reading published = date.reading();
    if (date.text() != null) {
      RowExample example =
          new RowExample(
              file, row.line(), number, StringUtils.abbreviate(date.text(), MAX_EXAMPLE_LENGTH));
      countDate(published, example);
      if (date.losesTime()) {
        tally.add(Count.UNREADABLE_TIMES, example);
      }
    }
    if (Stream.of(DayOrder.values())
        .noneMatch(order -> scan.selects(PendingArticle.dateIn(published, order)))) {
      tally.add(Count.NO_DATE, published.equals(Reading.NONE) ? 1 : 0);
      return null;
    }
    tally.add(Count.TRUNCATED_BODIES, fields.hasTruncatedBody() ? 1 : 0);
    tally.candidates++;
    tally.characters +=
        StringUtils.length(article.title())
            + StringUtils.length(article.summary())
            + StringUtils.length(article.body());
    return new PendingArticle(
        article.withLanguage(tally.languages.languageOf(article)), published, file, number);
  }

  // Decided from the row itself, so that it holds when the table has been copied or saved anew, and
  // never for a column "kind" of the user's own.
  private static boolean isOfOtherKind(Row row) {
    Map<String, List<String>> cells = row.cells();
    return List.of(Article.WARC_SOURCE).equals(cells.get("source"))
        && cells.containsKey("truncated")
        && Stream.of(PageKind.LISTING, PageKind.OTHER)
            .anyMatch(kind -> List.of(kind.label()).equals(cells.get("kind")));
  }

  private static boolean exceedsDomLimit(Row row) {
    return row.cells().values().stream().anyMatch(cell -> !DomLimit.allows(Cells.joined(cell)));
  }

  private void countDate(Reading published, RowExample example) {
    Instant certain = published.certain();
    if (published.dependsOnOrder()) {
      tally.evidenceOf(example.file()).add(published, example, scan.dates());
    } else if (certain != null) {
      tally.dates.add(certain, scan.dates());
    } else {
      tally.add(Count.UNREADABLE_DATES, example);
    }
  }

  private Article articleWithoutDate(Fields fields) {
    String id = fields.get(Field.ID);
    String url = fields.get(Field.URL);
    String fetched = fields.get(Field.FETCHED);
    return new Article(
        id != null ? id : url != null ? WebUrls.id(url) : "",
        fields.get(Field.SOURCE),
        url,
        fields.get(Field.TITLE),
        null,
        fields.get(Field.SECTION),
        fields.authors(),
        fields.get(Field.SUMMARY),
        fields.get(Field.BODY),
        fields.get(Field.LANGUAGE),
        fetched == null ? null : parser.read(fetched).certain());
  }
}
