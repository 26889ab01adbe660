package dev.newsmill.extract;

import dev.newsmill.Internal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of extraction: a page's main text and metadata. Whatever the page lacks is null.
 *
 * @param title the headline, without the name of the site
 * @param published a time that the page gives without an offset is read as UTC, and a day alone as
 *     its midnight in UTC
 * @param section the publisher's own name for the section
 * @param authors names in the order of the byline; empty when there are none
 * @param summary the publisher's own description
 * @param body the main text, with a blank line between paragraphs
 * @param language a lower-case primary code, such as {@code en}: that of the text, or the declared
 *     one where the text cannot tell
 * @param kind whether the page is an article at all
 */
public record ExtractedArticle(
    @Nullable String title,
    @Nullable Instant published,
    @Nullable String section,
    List<String> authors,
    @Nullable String summary,
    @Nullable String body,
    @Nullable String language,
    @Internal PageKind kind) {

  public ExtractedArticle {
    authors = List.copyOf(authors);
  }

  /** What is known to be an article. */
  public ExtractedArticle(
      @Nullable String title,
      @Nullable Instant published,
      @Nullable String section,
      List<String> authors,
      @Nullable String summary,
      @Nullable String body,
      @Nullable String language) {
    this(title, published, section, authors, summary, body, language, PageKind.ARTICLE);
  }
}
