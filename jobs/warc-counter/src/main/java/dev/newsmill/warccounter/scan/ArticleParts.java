package dev.newsmill.warccounter.scan;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import dev.newsmill.Internal;
import dev.newsmill.Json;
import dev.newsmill.articles.Article;
import dev.newsmill.extract.PageKind;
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
import java.util.function.Function;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Makes the articles table from what the batches extracted, with each URL once. */
public record ArticleParts(Storage storage, WorkFolder work, TableFormat format) {
  /** The format in which a batch leaves its articles. */
  static final TableFormat EXTRACTED = TableFormat.JSON;

  /**
   * A part file, which is null if it got no row.
   *
   * @param articles all its rows, of which the other numbers are parts
   */
  public record Written(
      @Nullable String part,
      long articles,
      long withoutText,
      long listings,
      long others,
      long truncated)
      implements Serializable {
    public Written(@Nullable String part, long articles, long withoutText) {
      this(part, articles, withoutText, 0, 0, 0);
    }

    private Written plus(CapturedArticle row) {
      return new Written(
          part,
          articles + 1,
          withoutText + (row.article().body() == null ? 1 : 0),
          listings + (row.kind() == PageKind.LISTING ? 1 : 0),
          others + (row.kind() == PageKind.OTHER ? 1 : 0),
          truncated + (row.truncated() ? 1 : 0));
    }

    private Written in(@Nullable String file) {
      return new Written(file, articles, withoutText, listings, others, truncated);
    }
  }

  // A WET text has no title, and loses to the same page's HTML. A consent page or a cut capture
  // loses to a later one that got the whole article.
  private static final Comparator<CapturedArticle> BEST_FIRST =
      Comparator.comparing((CapturedArticle row) -> row.article().body() == null)
          .thenComparing(row -> row.article().title() == null)
          .thenComparing(CapturedArticle::kind)
          .thenComparing(CapturedArticle::truncated)
          .thenComparing(row -> Objects.requireNonNullElse(row.article().fetched(), Instant.MAX))
          .thenComparing(CapturedArticle::toString);

  /** The rows in one batch's file, which is closed after the last. */
  @Internal
  public Iterator<CapturedArticle> captures(String part) throws IOException {
    InputStream in = storage.of(work.folder()).open(work.file(part));
    MappingIterator<JsonNode> rows = Json.MAPPER.readerFor(JsonNode.class).readValues(in);
    return map(rows, CapturedArticle::of);
  }

  /** Writes the best of each run of rows with one id. */
  @Internal
  public Written writeBest(Iterator<CapturedArticle> byId) throws IOException {
    Map<String, String> parts = new HashMap<>();
    Written written = new Written(null, 0, 0);
    try (PartFile rows =
        new PartFile(storage.of(work.folder()), work, CapturedArticle.TABLE, format, parts)) {
      CapturedArticle best = byId.hasNext() ? byId.next() : null;
      while (best != null) {
        CapturedArticle next = byId.hasNext() ? byId.next() : null;
        if (next == null || !next.id().equals(best.id())) {
          best.writeTo(rows);
          written = written.plus(best);
          best = next;
        } else if (BEST_FIRST.compare(next, best) < 0) {
          best = next;
        }
      }
    }
    return written.in(parts.get(CapturedArticle.TABLE.name()));
  }

  /**
   * The articles in one batch's file.
   *
   * @deprecated it leaves out their kinds
   */
  @Deprecated
  public Iterator<Article> read(String part) throws IOException {
    return map(captures(part), CapturedArticle::article);
  }

  /**
   * Writes the best of each run of articles with one id.
   *
   * @deprecated it takes them all for whole articles
   */
  @Deprecated
  public Written write(Iterator<Article> byId) throws IOException {
    return writeBest(map(byId, article -> new CapturedArticle(article, PageKind.ARTICLE, false)));
  }

  private static <A, B> Iterator<B> map(Iterator<A> items, Function<A, B> mapping) {
    return StreamSupport.stream(Spliterators.spliteratorUnknownSize(items, 0), false)
        .map(mapping)
        .iterator();
  }
}
