package dev.newsmill.articles;

import static org.apache.commons.lang3.ObjectUtils.firstNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.newsmill.Digests;
import dev.newsmill.Internal;
import dev.newsmill.extract.ExtractedArticle;
import dev.newsmill.http.WebUrls;
import dev.newsmill.table.ColumnType;
import dev.newsmill.table.RowWriter;
import dev.newsmill.table.Table;
import java.io.IOException;
import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** A row of the {@code articles} table, which collectors write and analyses read. */
public record Article(
    String id,
    @Nullable String source,
    @Nullable String url,
    @Nullable String title,
    @Nullable Instant published,
    @Nullable String section,
    List<String> authors,
    @Nullable String summary,
    @Nullable String body,
    @Nullable String language,
    @Nullable Instant fetched)
    implements Serializable {
  public static final Table TABLE =
      Table.named("articles")
          .with(ColumnType.TEXT, "id", "source", "url", "title")
          .with(ColumnType.TIMESTAMP, "published")
          .with(ColumnType.TEXT, "section")
          .with(ColumnType.TEXTS, "authors")
          .with(ColumnType.TEXT, "summary", "body", "language")
          .with(ColumnType.TIMESTAMP, "fetched");

  /** The source of the rows that warc-counter writes. */
  @Internal public static final String WARC_SOURCE = "warc";

  /** The article of a page. Its id depends on the URL alone, or on the text if there is no URL. */
  public static Article of(
      String source, String url, ExtractedArticle found, @Nullable Instant fetched) {
    return new Article(
        url.isEmpty() ? Digests.id(String.valueOf(found.body())) : WebUrls.id(url),
        source,
        StringUtils.defaultIfEmpty(url, null),
        found.title(),
        found.published(),
        found.section(),
        found.authors(),
        found.summary(),
        found.body(),
        found.language(),
        fetched);
  }

  /** Reads back a row in its JSON form. */
  public static Article of(JsonNode row) {
    List<String> authors = new ArrayList<>();
    row.path("authors").forEach(author -> authors.add(author.asText()));
    return new Article(
        row.path("id").asText(),
        row.path("source").textValue(),
        row.path("url").textValue(),
        row.path("title").textValue(),
        instant(row.path("published")),
        row.path("section").textValue(),
        authors,
        row.path("summary").textValue(),
        row.path("body").textValue(),
        row.path("language").textValue(),
        instant(row.path("fetched")));
  }

  /** What an analysis reads: the title and the body, or the summary where there is no body. */
  public String text() {
    String rest = StringUtils.defaultString(body == null ? summary : body);
    if (title == null) {
      return rest;
    }
    return rest.isEmpty() ? title : title + "\n\n" + rest;
  }

  public Article withId(String other) {
    return new Article(
        other, source, url, title, published, section, authors, summary, body, language, fetched);
  }

  public Article withSection(@Nullable String other) {
    return new Article(
        id, source, url, title, published, other, authors, summary, body, language, fetched);
  }

  public Article withLanguage(@Nullable String other) {
    return new Article(
        id, source, url, title, published, section, authors, summary, body, other, fetched);
  }

  @Internal
  public Article withTexts(@Nullable String otherSummary, @Nullable String otherBody) {
    return new Article(
        id,
        source,
        url,
        title,
        published,
        section,
        authors,
        otherSummary,
        otherBody,
        language,
        fetched);
  }

  /** This article with the body of its page, and whatever else only the page says. */
  public Article completedBy(Article page) {
    return merge(page, page.body, page.fetched);
  }

  /** This article, with whatever only the other says. */
  @Internal
  public Article filledFrom(Article other) {
    return merge(other, firstNonNull(body, other.body), fetched);
  }

  private Article merge(Article other, @Nullable String newBody, @Nullable Instant newFetched) {
    return new Article(
        id,
        source,
        url,
        firstNonNull(title, other.title),
        firstNonNull(published, other.published),
        firstNonNull(section, other.section),
        authors.isEmpty() ? other.authors : authors,
        firstNonNull(summary, other.summary),
        newBody,
        firstNonNull(language, other.language),
        newFetched);
  }

  public void writeTo(RowWriter rows) throws IOException {
    rows.write(values());
  }

  /** A value for each column of {@link #TABLE}. */
  @Internal
  public @Nullable Object[] values() {
    return new @Nullable Object[] {
      id, source, url, title, published, section, authors, summary, body, language, fetched
    };
  }

  private static @Nullable Instant instant(JsonNode value) {
    return value.isTextual() ? Instant.parse(value.asText()) : null;
  }
}
