package dev.newsmill.articles;

import dev.newsmill.Internal;
import dev.newsmill.http.WebUrls;
import java.io.Serializable;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;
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

  /** The source, or else the host of the URL. "warc" names no outlet. */
  @Internal
  public Optional<String> outlet() {
    return namesOutlet()
        ? Optional.ofNullable(source)
        : Optional.ofNullable(url)
            .flatMap(WebUrls::parse)
            .map(URI::getHost)
            .map(host -> Strings.CS.removeStart(host.toLowerCase(Locale.ROOT), "www."));
  }

  /** Whether the source is an outlet's name. */
  @Internal
  public boolean namesOutlet() {
    return source != null && !source.equals(Article.WARC_SOURCE);
  }
}
