package dev.newsmill.warccounter.scan;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Internal;
import dev.newsmill.articles.Article;
import dev.newsmill.extract.ExtractedArticle;
import dev.newsmill.extract.PageKind;
import dev.newsmill.table.ColumnType;
import dev.newsmill.table.RowWriter;
import dev.newsmill.table.Table;
import dev.newsmill.warccounter.page.Page;
import java.io.IOException;
import java.io.Serializable;
import java.util.Locale;
import org.apache.commons.lang3.ArrayUtils;

/**
 * A row of this job's articles table.
 *
 * @param truncated whether the archive holds only the beginning of the page
 */
@Internal
public record CapturedArticle(Article article, PageKind kind, boolean truncated)
    implements Serializable {
  public static final Table TABLE =
      Article.TABLE.with(ColumnType.TEXT, "kind").with(ColumnType.BOOLEAN, "truncated");

  static CapturedArticle of(Page page, ExtractedArticle found) {
    return new CapturedArticle(
        Article.of(Article.WARC_SOURCE, page.url(), found, page.captured()),
        found.kind(),
        page.partial());
  }

  /** Reads back a row in its JSON form. */
  static CapturedArticle of(JsonNode row) {
    return new CapturedArticle(
        Article.of(row),
        PageKind.valueOf(row.path("kind").asText().toUpperCase(Locale.ROOT)),
        row.path("truncated").asBoolean());
  }

  public String id() {
    return article.id();
  }

  void writeTo(RowWriter rows) throws IOException {
    rows.write(ArrayUtils.addAll(article.values(), kind.label(), truncated));
  }
}
