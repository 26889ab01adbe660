package dev.newsmill.warccounter.scan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import dev.newsmill.Json;
import dev.newsmill.articles.Article;
import dev.newsmill.files.Storage;
import dev.newsmill.table.TableFormat;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Spliterators;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Makes the articles table from what the batches extracted, with each URL once. */
public record ArticleParts(Storage storage, WorkFolder work, TableFormat format) {
  /** The format in which a batch leaves its articles. */
  static final TableFormat EXTRACTED = TableFormat.JSON;

  /** A part file, which is null if it got no row. */
  public record Written(@Nullable String part, long articles, long withoutText)
      implements Serializable {}

  // The first capture with text. A WET text has no title, and loses to the same page's HTML.
  private static final Comparator<Article> BEST_FIRST =
      Comparator.comparing((Article article) -> article.body() == null)
          .thenComparing(article -> article.title() == null)
          .thenComparing(article -> Objects.requireNonNullElse(article.fetched(), Instant.MAX))
          .thenComparing(Article::toString);

  /** The articles in one batch's file, which is closed after the last. */
  public Iterator<Article> read(String part) throws IOException {
    InputStream in = storage.of(work.folder()).open(work.file(part));
    MappingIterator<JsonNode> rows = Json.MAPPER.readerFor(JsonNode.class).readValues(in);
    return StreamSupport.stream(Spliterators.spliteratorUnknownSize(rows, 0), false)
        .map(Article::of)
        .iterator();
  }

  /** Writes the best of each run of articles with one id. */
  public Written write(Iterator<Article> byId) throws IOException {
    Map<String, String> parts = new HashMap<>();
    long articles = 0;
    long withoutText = 0;
    try (PartFile rows =
        new PartFile(storage.of(work.folder()), work, Article.TABLE, format, parts)) {
      Article best = byId.hasNext() ? byId.next() : null;
      while (best != null) {
        Article next = byId.hasNext() ? byId.next() : null;
        if (next == null || !next.id().equals(best.id())) {
          best.writeTo(rows);
          articles++;
          withoutText += best.body() == null ? 1 : 0;
          best = next;
        } else if (BEST_FIRST.compare(next, best) < 0) {
          best = next;
        }
      }
    }
    return new Written(parts.get(Article.TABLE.name()), articles, withoutText);
  }
}
