package dev.newsmill.ldatrends.solr;

import dev.newsmill.articles.Article;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.common.SolrInputDocument;
import org.jspecify.annotations.Nullable;

/**
 * Converts between articles and Solr documents, whose fields are the columns of the articles table.
 */
final class SolrDocuments {
  /** What an analysis needs of an article. */
  static final String READ_FIELDS = "id,source,url,title,published,section,summary,body,language";

  private SolrDocuments() {}

  static SolrInputDocument of(Article article) {
    SolrInputDocument document = new SolrInputDocument();
    put(document, "id", article.id());
    put(document, "source", article.source());
    put(document, "url", article.url());
    put(document, "title", article.title());
    put(document, "published", article.published());
    put(document, "section", article.section());
    article.authors().forEach(author -> put(document, "authors", author));
    put(document, "summary", article.summary());
    put(document, "body", article.body());
    put(document, "language", article.language());
    put(document, "fetched", article.fetched());
    return document;
  }

  @SuppressWarnings("JavaUtilDate") // SolrJ gives times in no other form.
  static Article article(SolrDocument document) {
    return new Article(
        String.valueOf(document.getFirstValue("id")),
        text(document, "source"),
        text(document, "url"),
        text(document, "title"),
        document.getFirstValue("published") instanceof Date date ? date.toInstant() : null,
        text(document, "section"),
        List.of(),
        text(document, "summary"),
        text(document, "body"),
        text(document, "language"),
        null);
  }

  /** Adds a value, unless it is null. */
  static void put(SolrInputDocument document, String field, @Nullable Object value) {
    if (value != null) {
      document.addField(field, value instanceof Instant time ? Date.from(time) : value);
    }
  }

  private static @Nullable String text(SolrDocument document, String field) {
    return Objects.toString(document.getFirstValue(field), null);
  }
}
