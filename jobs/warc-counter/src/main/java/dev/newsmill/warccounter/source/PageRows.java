package dev.newsmill.warccounter.source;

import static java.util.Objects.requireNonNull;

import dev.newsmill.warccounter.archive.Bytes;
import dev.newsmill.warccounter.page.Page;
import dev.newsmill.warccounter.page.UnreadablePage;
import dev.newsmill.warccounter.page.Urls;
import dev.newsmill.warccounter.text.PageText;
import dev.newsmill.warccounter.text.PageTextReader;
import dev.newsmill.warccounter.text.TextEngine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Turns one page after another into a row. It computes only the wanted columns, cheapest first. */
final class PageRows {
  /** A wanted column: its place in the row, and the pushed filters that it must pass. */
  private record Wanted(StructField field, int position, List<ColumnFilter> filters) {}

  private static final PageText NO_TEXT = new PageText("", Bytes.of(""));

  private final List<Wanted> columns = new ArrayList<>();
  private final boolean wantsText;
  private final PageTextReader texts;
  private final Utf8Strings strings = new Utf8Strings();
  private final BiConsumer<Page, String> failures;
  private @Nullable PageText text;
  private boolean textFailed;
  private long parsed;
  private long extracted;
  private long failed;

  PageRows(
      TextEngine engine,
      StructType wanted,
      List<Filter> pushed,
      BiConsumer<Page, String> failures) {
    this.failures = failures;
    wantsText = Stream.of(wanted.fieldNames()).anyMatch(List.of("title", "text")::contains);
    texts = new PageTextReader(engine);
    List<ColumnFilter> filters =
        pushed.stream().map(f -> requireNonNull(ColumnFilter.of(f))).toList();
    for (StructField field : wanted.fields()) {
      columns.add(
          new Wanted(
              field,
              columns.size(),
              filters.stream().filter(filter -> filter.column().equals(field.name())).toList()));
    }
    columns.sort(Comparator.comparingInt(c -> WarcSchema.PAGES.fieldIndex(c.field().name())));
  }

  /** The row, which is valid until the next call; null if a pushed filter rules the page out. */
  @Nullable InternalRow toRow(Page page) throws UnreadablePage {
    text = null;
    textFailed = false;
    if (!wantsText && page.html() && !page.fitsInADom()) {
      // The job skips such a page if it needs Jsoup, and the rows must not depend on the columns.
      textOf(page);
    }
    @Nullable Object[] values = new Object[columns.size()];
    for (Wanted column : columns) {
      Object value = value(page, column.field());
      for (ColumnFilter filter : column.filters()) {
        if (value == null || !filter.test().test((UTF8String) value)) {
          return null;
        }
      }
      values[column.position()] = value;
    }
    return new GenericInternalRow(values);
  }

  private @Nullable Object value(Page page, StructField column) throws UnreadablePage {
    return switch (column.name()) {
      case "url" -> UTF8String.fromString(page.url());
      case "host" -> UTF8String.fromString(Urls.host(page.url()));
      case "captured" -> WarcSchema.toInternal(page.captured());
      case "title" -> WarcSchema.toInternal(StringUtils.defaultIfEmpty(textOf(page).title(), null));
      case "text" -> visibleText(page);
      case "html" -> page.html() ? Utf8Strings.wellFormed(page.utf8()) : null;
      case "article" -> article(page, (StructType) column.dataType());
      default -> throw new IllegalArgumentException("There is no column " + column.name());
    };
  }

  private @Nullable UTF8String visibleText(Page page) throws UnreadablePage {
    Bytes visible = textOf(page).text();
    if (textFailed) {
      return null;
    }
    return page.html() ? strings.withSingleSpaces(visible) : Utf8Strings.wellFormed(visible);
  }

  private PageText textOf(Page page) throws UnreadablePage {
    if (text == null) {
      try {
        parsed++;
        text = UnreadablePage.guard(() -> texts.read(page));
      } catch (UnreadablePage e) {
        if (!page.fitsInADom()) {
          throw e;
        }
        fail(page, e);
        textFailed = true;
        text = NO_TEXT;
      }
    }
    return text;
  }

  private InternalRow article(Page page, StructType fields) {
    extracted++;
    @Nullable Object[] values;
    try {
      values = ArticleStruct.of(page, page.partial());
    } catch (UnreadablePage e) {
      fail(page, e);
      values = ArticleStruct.ofFailure(e, page.partial());
    }
    return WarcSchema.project(values, WarcSchema.ARTICLE, fields);
  }

  private void fail(Page page, UnreadablePage e) {
    failed += textFailed ? 0 : 1;
    failures.accept(page, String.valueOf(e.getMessage()));
  }

  Stream<ScanMetric.Value> metrics() {
    return Stream.of(
        new ScanMetric.Value(ScanMetric.PARSED_PAGES, parsed),
        new ScanMetric.Value(ScanMetric.EXTRACTED_PAGES, extracted),
        new ScanMetric.Value(ScanMetric.FAILED_PAGES, failed));
  }
}
