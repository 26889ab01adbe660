package dev.newsmill.articles;

import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An article's metadata without its text: what a result needs to identify it. */
public record Heading(
    String id,
    @Nullable String title,
    @Nullable Instant published,
    @Nullable String url,
    @Nullable String section,
    @Nullable String source,
    @Nullable String language)
    implements Serializable {
  /** With no source and no language. */
  public Heading(
      String id,
      @Nullable String title,
      @Nullable Instant published,
      @Nullable String url,
      @Nullable String section) {
    this(id, title, published, url, section, null, null);
  }

  public static Heading of(Article article) {
    return new Heading(
        article.id(),
        article.title(),
        article.published(),
        article.url(),
        article.section(),
        article.source(),
        article.language());
  }

  /** As in "2026-03-02, World", as far as they are known. */
  public String dayAndSection() {
    return Stream.of(
            published == null ? null : LocalDate.ofInstant(published, ZoneOffset.UTC), section)
        .filter(Objects::nonNull)
        .map(Object::toString)
        .collect(Collectors.joining(", "));
  }

  /** The title on one line, or else the URL or the id. */
  public String name() {
    return title != null ? title.replaceAll("\\s+", " ") : url != null ? url : id;
  }
}
